package dev.skein.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Shape;
import dev.skein.fsw.settings.Type;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns keys and shapes into JSON Schema, draft 7. A group that is used twice is defined once. */
final class Shapes {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  /** Limits this far out only keep arithmetic finite, and tell an author nothing. */
  private static final double UNBOUNDED = 1e15;

  private final Map<String, ObjectNode> definitions = new LinkedHashMap<>();

  Map<String, ObjectNode> definitions() {
    return definitions;
  }

  /** A mapping with these keys and no other. */
  ObjectNode group(Keys keys) {
    ObjectNode schema = JSON.objectNode();
    // A key with nothing under it is an empty mapping to the reader.
    if (keys.all().stream().anyMatch(Key::isRequired)) {
      schema.put("type", "object");
    } else {
      schema.putArray("type").add("object").add("null");
    }
    ObjectNode properties = schema.put("additionalProperties", false).putObject("properties");
    for (Key<?> key : keys.all()) {
      properties.set(key.name(), key(key));
      if (key.isRequired()) {
        schema.withArrayProperty("required").add(key.name());
      }
    }
    return schema;
  }

  ObjectNode of(Shape shape) {
    ObjectNode schema = JSON.objectNode();
    if (shape instanceof Shape.Group group) {
      return group(group.keys());
    } else if (shape instanceof Shape.Numeric numeric) {
      numeric(schema, numeric);
    } else if (shape instanceof Shape.Flag) {
      schema.put("type", "boolean");
    } else if (shape instanceof Shape.Words words && words.choices().isEmpty()) {
      // A craft may be called 7.
      schema.putArray("type").add("string").add("number").add("boolean");
    } else if (shape instanceof Shape.Words words) {
      words.choices().forEach(schema.putArray("enum")::add);
    } else if (shape instanceof Shape.ListOf list) {
      schema.put("type", "array").put("minItems", list.min()).put("maxItems", list.max());
      schema.set("items", of(list.item()));
    } else if (shape instanceof Shape.AnyOf any && !any.options().isEmpty()) {
      ArrayNode options = schema.putArray("anyOf");
      any.options().forEach(option -> options.add(of(option)));
    }
    return schema;
  }

  private ObjectNode key(Key<?> key) {
    Shape shape = key.type().shape();
    ObjectNode schema = JSON.objectNode().put("description", key.description()).setAll(of(shape));
    if (shape instanceof Shape.Group) {
      return reference(key.name(), schema);
    }
    key.fallback().ifPresent(value -> schema.set("default", value(value)));
    return schema;
  }

  private ObjectNode reference(String key, ObjectNode schema) {
    String name = key;
    for (int n = 2; !definitions.getOrDefault(name, schema).equals(schema); n++) {
      name = key + "-" + n;
    }
    definitions.put(name, schema);
    return JSON.objectNode().put("$ref", "#/definitions/" + name);
  }

  private static void numeric(ObjectNode schema, Shape.Numeric range) {
    schema.put("type", range.whole() ? "integer" : "number");
    if (range.min() > -UNBOUNDED) {
      schema.set(range.open() ? "exclusiveMinimum" : "minimum", number(range.min()));
    }
    if (range.max() < UNBOUNDED) {
      schema.set("maximum", number(range.max()));
    }
  }

  private static JsonNode value(Node node) {
    if (node instanceof Node.Sequence list) {
      return JSON.arrayNode().addAll(list.items().stream().map(Shapes::value).toList());
    }
    if (node instanceof Node.Mapping mapping) {
      ObjectNode object = JSON.objectNode();
      mapping.entries().forEach((key, item) -> object.set(key, value(item)));
      return object;
    }
    String text = Type.TEXT.read(node);
    if (text.matches("true|false")) {
      return JSON.booleanNode(Boolean.parseBoolean(text));
    }
    return text.matches("-?\\d[\\d.eE-]*") ? number(Double.parseDouble(text)) : JSON.textNode(text);
  }

  private static JsonNode number(double value) {
    return value == Math.rint(value) && Math.abs(value) < UNBOUNDED
        ? JSON.numberNode((long) value)
        : JSON.numberNode(value);
  }
}
