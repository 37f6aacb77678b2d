package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Splits an OEM, OPM or OMM in XML (CCSDS 505.0-B), alone or in an ndm element, into segments. */
final class XmlReader {
  private static final int DEEPEST = 50;

  private final XMLStreamReader xml;
  private final Place file;
  private final List<Segment> segments = new ArrayList<>();
  private final StringBuilder content = new StringBuilder();

  /** The elements that are open, innermost first. */
  private final Deque<String> path = new ArrayDeque<>();

  private String unit = "";

  private XmlReader(XMLStreamReader xml, Place file) {
    this.xml = xml;
    this.file = file;
  }

  static boolean recognises(String text) {
    return text.stripLeading().startsWith("<");
  }

  static List<Segment> read(String text, Place file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // With no DTD, a file can neither name another nor swell by entities.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      return new XmlReader(factory.createXMLStreamReader(new StringReader(text.strip())), file)
          .all();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw file.atLine(line).error("is not well-formed XML: " + cause);
    }
  }

  private List<Segment> all() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        close(path.pop());
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        content.append(xml.getText());
      }
    }
    return segments;
  }

  private void open(String element) {
    if (path.size() == DEEPEST) {
      throw place().error("is nested more than " + DEEPEST + " deep; is it the right file?");
    }
    path.push(element);
    content.setLength(0);
    unit = Objects.requireNonNullElse(xml.getAttributeValue(null, "units"), "").strip();
    if (element.equals("segment") && inMessage()) {
      segments.add(
          path.contains("omm") ? Segment.ofMeanElements(place()) : Segment.ofStates(place()));
    }
  }

  private void close(String element) {
    if (!inMessage() || !path.contains("segment") || path.contains("covarianceMatrix")) {
      return;
    }
    Segment segment = segments.get(segments.size() - 1);
    if (element.equals("stateVector")) {
      segment.takeState();
    } else {
      segment.put(element, new Segment.Value(content.toString().strip(), unit, place(), false));
    }
  }

  private boolean inMessage() {
    return path.contains("oem") || path.contains("opm") || path.contains("omm");
  }

  private Place place() {
    return file.atLine(xml.getLocation().getLineNumber());
  }
}
