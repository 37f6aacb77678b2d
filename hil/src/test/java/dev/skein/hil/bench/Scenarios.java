package dev.skein.hil.bench;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;

/** Reads the bench's part of a scenario from one line of YAML's flow style. */
public final class Scenarios {
  public static final String LEO = "orbit: {radius_m: 7000000, inclination_deg: 60}";
  public static final double MU = 3.986004418e14;

  private static final Pattern TOKEN = Pattern.compile("'[^']*'|[\\[\\]{},:]|[^\\[\\]{},:\\s]+");
  private static final Key<Section> VEHICLE = Key.group("vehicle", VehicleSpec.KEYS, "");
  private static final Key<List<Section>> FLEET =
      Key.of("spacecraft", Type.section(Member.KEYS.and(BenchKeys.SPACECRAFT)).list(1, 200), "");
  private static final Keys TOP = BenchKeys.TOP.and(Formation.KEYS).and(VEHICLE, FLEET);
  private static final String DEFAULTS =
      "duration_s: 1, spacecraft: [{name: a, free_flying: true}]";

  private Scenarios() {}

  public static BenchConfiguration read(String text) {
    return read(text, Path.of(""), new ArrayList<>());
  }

  public static BenchConfiguration read(String text, Path folder, List<String> warnings) {
    Section top = TOP.read(mapping(DEFAULTS).overlaidWith(mapping(text)));
    Formation formation = Formation.read(top, top.get(FLEET), craft -> top.get(VEHICLE));
    return BenchConfiguration.read(top, top.get(FLEET), formation, folder, warnings::add);
  }

  /** The public files beside the project. Skips the test where they are absent. */
  public static Path publicData() {
    Path data = Path.of(System.getProperty("skein.root"), "..", "shared", "data");
    assumeTrue(Files.isDirectory(data), "no folder " + data);
    return data;
  }

  /** The project's own sample files. */
  public static Path samples() {
    return Path.of(System.getProperty("skein.root"), "hil", "src", "test", "resources");
  }

  public static void assertRefused(String message, Executable read) {
    String said = assertThrows(SettingsException.class, read).getMessage();
    assertTrue(said.contains(message), said);
  }

  private static Node.Mapping mapping(String text) {
    Deque<String> tokens = new ArrayDeque<>();
    TOKEN.matcher("{" + text + "}").results().forEach(token -> tokens.add(token.group()));
    tokens.removeIf(token -> token.equals(",") || token.equals(":"));
    return Keys.asMapping(node(tokens, new Place("test", 0, "")));
  }

  private static Node node(Deque<String> tokens, Place place) {
    String token = tokens.remove();
    if (token.equals("[")) {
      List<Node> items = new ArrayList<>();
      while (!tokens.element().equals("]")) {
        items.add(node(tokens, place.item(items.size())));
      }
      tokens.remove();
      return new Node.Sequence(items, place);
    }
    if (token.equals("{")) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (String key = tokens.remove(); !key.equals("}"); key = tokens.remove()) {
        entries.put(key, node(tokens, place.child(key)));
      }
      return new Node.Mapping(entries, place);
    }
    return new Node.Scalar(token.replace("'", ""), place);
  }
}
