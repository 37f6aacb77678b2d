package dev.skein.fsw.dictionary;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML element under construction, so that a document's code can nest as the document does. */
final class Element {
  private final String name;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Element> children = new ArrayList<>();
  private String text = "";

  private Element(String name) {
    this.name = name;
  }

  /** Attributes are names and values by turns. */
  static Element of(String name, String... attributes) {
    Element element = new Element(name);
    for (int i = 0; i < attributes.length; i += 2) {
      element.attributes.put(attributes[i], attributes[i + 1]);
    }
    return element;
  }

  Element with(Element... more) {
    children.addAll(List.of(more));
    return this;
  }

  /** Adds a list unless it is empty, which XTCE does not allow. */
  Element withFilled(Element list) {
    return list.children.isEmpty() ? this : with(list);
  }

  Element withText(String content) {
    text = content;
    return this;
  }

  String toDocument() {
    StringWriter out = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      write(xml, "\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing XML to memory failed", e);
    }
    return out + "\n";
  }

  private void write(XMLStreamWriter xml, String indent) throws XMLStreamException {
    boolean empty = children.isEmpty() && text.isEmpty();
    xml.writeCharacters(indent);
    if (empty) {
      xml.writeEmptyElement(name);
    } else {
      xml.writeStartElement(name);
    }
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      xml.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    for (Element child : children) {
      child.write(xml, indent + "  ");
    }
    if (!empty) {
      xml.writeCharacters(children.isEmpty() ? text : indent);
      xml.writeEndElement();
    }
  }
}
