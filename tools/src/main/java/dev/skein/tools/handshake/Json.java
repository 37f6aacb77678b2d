package dev.skein.tools.handshake;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Records as JSON messages. A reader ignores fields that it does not know, and needs the rest. */
final class Json {
  private static final int LARGEST_MESSAGE_BYTES = 1 << 20;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  private Json() {}

  static byte[] write(Record message) {
    try {
      return MAPPER.writeValueAsBytes(message);
    } catch (IOException e) {
      throw new IllegalStateException("Every message can be written", e);
    }
  }

  /** Empty for a message that is malformed, or retained and so says nothing of the present. */
  static <T extends Record> Optional<T> read(
      MqttConnection.Message message, Class<T> type, String... optionalLists) {
    if (message.retained() || message.payload().length > LARGEST_MESSAGE_BYTES) {
      return Optional.empty();
    }
    try {
      JsonNode tree = MAPPER.readTree(message.payload());
      for (String list : optionalLists) {
        if (tree instanceof ObjectNode object) {
          object.putIfAbsent(list, MAPPER.createArrayNode());
        }
      }
      return Optional.ofNullable(MAPPER.treeToValue(tree, type));
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  /** Scalars stay text, as they are in a tree of settings. */
  static JsonNode tree(Node node) {
    if (node instanceof Node.Sequence sequence) {
      ArrayNode array = MAPPER.createArrayNode();
      sequence.items().forEach(item -> array.add(tree(item)));
      return array;
    }
    if (node instanceof Node.Mapping mapping) {
      ObjectNode object = MAPPER.createObjectNode();
      mapping.entries().forEach((key, value) -> object.set(key, tree(value)));
      return object;
    }
    return TextNode.valueOf(((Node.Scalar) node).text());
  }

  static Node settings(JsonNode json, Place place) {
    if (json.isArray()) {
      return new Node.Sequence(
          json.valueStream().map(item -> settings(item, place)).toList(), place);
    }
    if (json.isObject()) {
      Map<String, Node> entries = new LinkedHashMap<>();
      json.forEachEntry((key, value) -> entries.put(key, settings(value, place)));
      return new Node.Mapping(entries, place);
    }
    return new Node.Scalar(json.asText(), place);
  }
}
