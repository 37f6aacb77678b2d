package dev.skein.fsw.handshake;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What a bench and a computer must agree on.
 *
 * @param dictionary a checksum of each packet's and command's layout, by its name
 * @param configuration the flight configuration, with every scalar as text
 */
@Internal
public record Terms(double cycleHz, Map<String, String> dictionary, Node configuration) {
  private static final Key<Double> RATE = JsonMessage.field("cycle_hz", Type.POSITIVE);
  private static final Key<Section> DICTIONARY =
      JsonMessage.field("dictionary", JsonMessage.OBJECT);
  private static final Key<Node> CONFIGURATION = JsonMessage.field("configuration", Type.ANY);

  private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]{1,40}");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");

  /** Where the nodes differ, each one's checksums stand under its name. */
  public static Terms of(FlightProgram program) {
    Map<String, String> layouts = new TreeMap<>();
    for (int node = 0; node < (program.isAlike() ? 1 : program.nodes().size()); node++) {
      String whose = program.isAlike() ? "" : program.nodes().get(node) + " ";
      checksums(program.dictionary(node)).forEach((name, sum) -> layouts.put(whose + name, sum));
    }
    return new Terms(program.rate().hertz(), layouts, program.configuration());
  }

  /** Of each packet's and command's layout, by its name. */
  public static Map<String, String> checksums(Dictionary declared) {
    Map<String, String> layouts = new TreeMap<>();
    for (PacketKind<?> kind : declared.packets()) {
      if (Apids.isState(kind.apid())) {
        continue;
      }
      Stream<String> fields =
          kind.fields().stream().map(f -> f.name() + " " + f.encoding() + " " + f.unit());
      layouts.put("packet " + kind.apid() + " " + kind.name(), checksum(fields));
    }
    for (CommandSpec command : declared.commands()) {
      Stream<String> arguments =
          command.arguments().stream().map(a -> a.name() + " " + a.encoding() + " " + a.unit());
      layouts.put("command " + command.name(), checksum(arguments));
    }
    return layouts;
  }

  static Terms read(Section terms) {
    Map<String, String> layouts = new TreeMap<>();
    terms
        .get(DICTIONARY)
        .node()
        .entries()
        .forEach((name, sum) -> layouts.put(name, Type.TEXT.read(sum)));
    return new Terms(terms.get(RATE), layouts, terms.get(CONFIGURATION));
  }

  /** Writes fields into an open object. */
  public void write(JsonGenerator json) throws IOException {
    json.writeNumberField(RATE.name(), cycleHz);
    json.writeObjectFieldStart(DICTIONARY.name());
    for (Map.Entry<String, String> layout : dictionary.entrySet()) {
      json.writeStringField(layout.getKey(), layout.getValue());
    }
    json.writeEndObject();
    json.writeFieldName(CONFIGURATION.name());
    JsonText.settings(json, configuration);
  }

  /** Names the first thing in which the bench's terms differ from these, a computer's. */
  public Optional<String> differenceFrom(Terms bench) {
    if (cycleHz != bench.cycleHz) {
      return Optional.of(
          differs("the rate, cycle_hz,", Node.of(bench.cycleHz).text(), Node.of(cycleHz).text()));
    }
    // Another configuration is the usual cause of another dictionary, so it is named first.
    return difference(
            "the configuration's ",
            bench.flatConfiguration(),
            flatConfiguration(),
            Terms::sameValue)
        .or(() -> difference("the dictionary's ", bench.dictionary, dictionary, String::equals));
  }

  public static String differs(String what, String onBench, String onComputer) {
    return what + " is " + onBench + " on the bench and " + onComputer + " on the computer";
  }

  private static Optional<String> difference(
      String whose,
      Map<String, String> bench,
      Map<String, String> computer,
      BiPredicate<String, String> same) {
    return Stream.concat(computer.keySet().stream(), bench.keySet().stream())
        .filter(
            key -> {
              String theirs = bench.get(key);
              String ours = computer.get(key);
              return theirs == null || ours == null || !same.test(theirs, ours);
            })
        .min(Comparator.comparing(key -> !(bench.containsKey(key) && computer.containsKey(key))))
        .map(key -> differs(whose + key, shown(bench.get(key)), shown(computer.get(key))));
  }

  /** Numbers agree if a computer would read the same from both, however they are written. */
  private static boolean sameValue(String one, String other) {
    if (WHOLE.matcher(one).matches() && WHOLE.matcher(other).matches()) {
      return new BigInteger(one).equals(new BigInteger(other));
    }
    return one.equals(other)
        || (DECIMAL.matcher(one).matches()
            && DECIMAL.matcher(other).matches()
            && Double.parseDouble(one) == Double.parseDouble(other));
  }

  private static String shown(@Nullable String value) {
    return value == null ? "absent" : Spelling.quote(value);
  }

  private Map<String, String> flatConfiguration() {
    Map<String, String> flat = new LinkedHashMap<>();
    flatten(configuration, Place.NOWHERE, flat);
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
