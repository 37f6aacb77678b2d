package dev.skein.tools.handshake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.tools.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a bench and a computer must agree on.
 *
 * @deprecated {@link dev.skein.fsw.host.Board} compares them for any application.
 */
@Deprecated
public record Terms(double cycleHz, Map<String, String> dictionary, JsonNode configuration) {
  private static final Place BENCH = new Place("the bench's configuration", 0, "");

  public static Terms of(Scenario scenario) {
    return from(dev.skein.fsw.handshake.Terms.of(scenario.program()));
  }

  public static Terms of(FlightConfiguration flight, Dictionary declared) {
    return new Terms(
        flight.rate().hertz(),
        dev.skein.fsw.handshake.Terms.checksums(declared),
        tree(flight.source()));
  }

  public Node settings() {
    return node(configuration);
  }

  public Optional<String> differenceFrom(Terms bench) {
    return current().differenceFrom(bench.current());
  }

  static Terms from(dev.skein.fsw.handshake.Terms now) {
    return new Terms(now.cycleHz(), now.dictionary(), tree(now.configuration()));
  }

  dev.skein.fsw.handshake.Terms current() {
    return new dev.skein.fsw.handshake.Terms(cycleHz, dictionary, settings());
  }

  private static JsonNode tree(Node node) {
    if (node instanceof Node.Sequence sequence) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(sequence.items().stream().map(Terms::tree).toList());
    }
    if (node instanceof Node.Mapping mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      mapping.entries().forEach((key, value) -> object.set(key, tree(value)));
      return object;
    }
    return JsonNodeFactory.instance.textNode(((Node.Scalar) node).text());
  }

  private static Node node(JsonNode json) {
    if (json.isArray()) {
      return new Node.Sequence(json.valueStream().map(Terms::node).toList(), BENCH);
    }
    if (json.isObject()) {
      Map<String, Node> entries = new LinkedHashMap<>();
      json.forEachEntry((key, value) -> entries.put(key, node(value)));
      return new Node.Mapping(entries, BENCH);
    }
    return new Node.Scalar(json.asText(), BENCH);
  }
}
