package dev.skein.tools.handshake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.tools.scenario.Scenario;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What a bench and a computer must agree on.
 *
 * @param dictionary a checksum of each packet's and command's layout, by its name
 * @param configuration the flight configuration, with every scalar as text
 */
public record Terms(double cycleHz, Map<String, String> dictionary, JsonNode configuration) {
  public static Terms of(Scenario scenario) {
    return of(scenario.flight(), scenario.dictionary());
  }

  public static Terms of(FlightConfiguration flight, Dictionary declared) {
    Map<String, String> layouts = new TreeMap<>();
    for (PacketKind<?> kind : declared.packets()) {
      Stream<String> fields =
          kind.fields().stream().map(f -> f.name() + " " + f.encoding() + " " + f.unit());
      layouts.put("packet " + kind.apid() + " " + kind.name(), checksum(fields));
    }
    for (CommandSpec command : declared.commands()) {
      Stream<String> arguments =
          command.arguments().stream().map(a -> a.name() + " " + a.encoding() + " " + a.unit());
      layouts.put("command " + command.name(), checksum(arguments));
    }
    return new Terms(flight.rate().hertz(), layouts, Json.tree(flight.source()));
  }

  /** The configuration as {@code FlightSoftware.configure} takes it. */
  public Node settings() {
    return Json.settings(configuration, new Place("the bench's configuration", 0, ""));
  }

  /** Names the first thing in which the bench's terms differ from these, a computer's. */
  public Optional<String> differenceFrom(Terms bench) {
    if (cycleHz != bench.cycleHz) {
      return Optional.of(
          differs("the rate, cycle_hz,", Node.of(bench.cycleHz).text(), Node.of(cycleHz).text()));
    }
    // Another configuration is the usual cause of another dictionary, so it is named first.
    return difference("the configuration's ", bench.flatConfiguration(), flatConfiguration())
        .or(() -> difference("the dictionary's ", bench.dictionary, dictionary));
  }

  static String differs(String what, String onBench, String onComputer) {
    return what + " is " + onBench + " on the bench and " + onComputer + " on the computer";
  }

  private static Optional<String> difference(
      String whose, Map<String, String> bench, Map<String, String> computer) {
    return Stream.concat(computer.keySet().stream(), bench.keySet().stream())
        .filter(key -> !Objects.equals(bench.get(key), computer.get(key)))
        .min(Comparator.comparing(key -> !(bench.containsKey(key) && computer.containsKey(key))))
        .map(key -> differs(whose + key, shown(bench.get(key)), shown(computer.get(key))));
  }

  private static String shown(@Nullable String value) {
    return value == null ? "absent" : Spelling.quote(value);
  }

  private Map<String, String> flatConfiguration() {
    Map<String, String> flat = new LinkedHashMap<>();
    flatten(settings(), Place.NOWHERE, flat);
    return flat;
  }

  private static void flatten(Node node, Place place, Map<String, String> flat) {
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach((key, value) -> flatten(value, place.child(key), flat));
    } else if (node instanceof Node.Sequence sequence) {
      for (int i = 0; i < sequence.items().size(); i++) {
        flatten(sequence.items().get(i), place.item(i), flat);
      }
    } else if (node instanceof Node.Scalar scalar) {
      flat.put(place.path(), scalar.text());
    }
  }

  private static String checksum(Stream<String> lines) {
    CRC32 crc = new CRC32();
    lines.forEach(line -> crc.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
