package dev.skein.tools.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.yaml.YamlReader;
import dev.skein.tools.yaml.YamlWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
  private static final String CLEAN =
      """
      format: 1
      duration_s: 10
      orbit: {radius_m: 7000000, inclination_deg: 50}
      environment: {disturbance_mps2: 0.000001}
      spacecraft:
        - {name: "no", free_flying: true}
        - {name: "007", position_m: [0, 50, 0], slot_m: [0, 40, 0]}
        - {name: "null", position_m: [0, 90, 0], slot_m: [0, 80, 0]}
      links: [["no", "007"], ["007", "null", 0.5]]
      control: {law: consensus}
      """;

  @TempDir Path folder;

  private Cli check(String text, Charset charset, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), text, charset);
    return Cli.run(
        Stream.concat(Stream.of("check", file, "--print"), Arrays.stream(more)).toArray());
  }

  private String resolved(String text, Charset charset) throws IOException {
    return check(text, charset).assertStatus(0).out();
  }

  static Stream<String> sameMeaning() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\"", ""),
        CLEAN.replace("0.000001", "1e-6").replace("7000000", "7.0e6"),
        CLEAN.replace("7000000", "'7000000'").replace("true", "\"True\""),
        CLEAN.replace("  - ", "\u00A0 - "),
        "---\n" + CLEAN + "---\n",
        "```yaml\n" + CLEAN + "```\n",
        CLEAN.replace("consensus", "Consensus") + "navigation: {source: AFF}\n",
        CLEAN.replace("{law: consensus}", "{<<: {law: &law none}, law: consensus}"));
  }

  @ParameterizedTest
  @MethodSource("sameMeaning")
  void anOrdinaryFileReadsAsMeant(String text) throws IOException {
    assertEquals(resolved(CLEAN, StandardCharsets.UTF_8), resolved(text, StandardCharsets.UTF_8));
  }

  @Test
  void utf16ReadsAsMeant() throws IOException {
    assertEquals(resolved(CLEAN, StandardCharsets.UTF_8), resolved(CLEAN, StandardCharsets.UTF_16));
  }

  static Stream<Arguments> mistakes() {
    String bomb =
        "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + IntStream.range(1, 12)
                .mapToObj(
                    i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining());
    return Stream.of(
        Arguments.of(
            "duration_s",
            "duraton_s",
            ":2: duraton_s: unknown key 'duraton_s'; did you mean 'duration_s'?"),
        Arguments.of(
            "slot_m: [0, 80",
            "slot: [0, 80",
            ":8: spacecraft[2].slot: unknown key 'slot'; did you mean 'slot_m'?"),
        Arguments.of(
            "consensus", "consensus, velocity_gian: 1", ":10: control.velocity_gian: unknown key"),
        Arguments.of(
            "consensus",
            "concensus",
            ":10: control.law: unknown value 'concensus'; did you mean 'consensus'?"),
        Arguments.of(
            "format: 1", "format: 1\nduration_s: 5", ":3: duration_s: is repeated from line 2"),
        Arguments.of("format: 1", "format: 2\nnew: 1", ":1: format: is newer than this Skein"),
        Arguments.of("format: 1", "", "format: is missing"),
        Arguments.of(
            "[0, 50, 0]",
            "[0, .nan, 0]",
            ":7: spacecraft[1].position_m[1]: found '.nan'; give a finite number"),
        Arguments.of("7000000", "7000", ":3: orbit.radius_m: "),
        Arguments.of(
            ", [\"007\", \"null\", 0.5]",
            "",
            ":9: links: the graph is in pieces: nothing connects null to no"),
        Arguments.of("0.5]", "1.5]", ":9: links[1][2]: 1.5 is out of range"),
        Arguments.of(
            "consensus",
            "consensus, period_s: 0.25",
            ":10: control.period_s: 0.25 s is not a whole number of cycles"),
        Arguments.of(", free_flying: true", "", "navigation.source: aff needs a free flyer"),
        Arguments.of(
            "name: \"007\"", "name: a/b", ":7: spacecraft[1].name: is not a spacecraft's name"),
        Arguments.of("name: \"007\"", "name: NO", ":7: spacecraft[1].name: 'NO' is used twice"),
        Arguments.of("  - {name: \"no\"", "\t- {name: \"no\"", "replace tabs with spaces"),
        Arguments.of("50}", "50", "from line 3"),
        Arguments.of(
            "format: 1",
            "format: 1\nvehicle: {inertia_kgm2: [[1, 2, 0], [2, 1, 0], [0, 0, 1]]}",
            "not positive definite"),
        Arguments.of(
            "format: 1",
            "format: 1\nrequire: {shape_error: {max: 1}}",
            "did you mean 'shape_error_m'?"),
        Arguments.of(
            "format: 1",
            "format: 1\ncommands: [{at_s: 1, command: abrot}]",
            ":2: commands[0].command: unknown value"),
        Arguments.of(
            "format: 1",
            "format: 1\ncommands: [{at_s: 1, command: set-mode}]",
            ":2: commands[0].args.mode: is missing"),
        Arguments.of("format: 1", bomb, "limit of 500000 values"),
        Arguments.of("format: 1", "format: &a [*a]", "alias with no anchor"),
        Arguments.of("format: 1", "format: " + "[".repeat(5000), "limit of 32 levels"),
        Arguments.of("format: 1", "#".repeat(3 << 20), "larger than the limit"),
        Arguments.of(
            "spacecraft:\n",
            "spacecraft:\n" + "  - {name: x}\n".repeat(200),
            "has 203 items; give 1 to 200"),
        Arguments.of(CLEAN, CLEAN + "---\n" + CLEAN, ":12: begins a second YAML document"),
        Arguments.of(CLEAN, "", "is not a scenario"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("mistakes")
  void aMistakeGetsOneLineWithItsPlaceAndCause(String right, String wrong, String expected)
      throws IOException {
    String error = check(CLEAN.replace(right, wrong), StandardCharsets.UTF_8).assertStatus(2).err();
    assertTrue(error.contains("case.yaml") && error.contains(expected), error);
    assertEquals(1, error.lines().count(), error);
  }

  @Test
  void setReachesIntoListsByNameOrNumberAndNamesItsOwnMistakes() throws IOException {
    Scenario scenario =
        Flights.parse(CLEAN, "spacecraft.null.slot_m[1]=75", "spacecraft[1].vehicle.mass_kg=5e1");
    assertEquals(75, scenario.flight().formation().member(2).slot().y);
    assertEquals(50, scenario.flight().vehicle(1).mass());
    assertEquals(100, scenario.flight().vehicle(2).mass());
    String error =
        check(CLEAN, StandardCharsets.UTF_8, "--set", "vehicle.mass=3").assertStatus(2).err();
    assertTrue(
        error.startsWith("error: --set: vehicle.mass: unknown key 'mass'; did you mean 'mass_kg'?"),
        error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control.start_s=11",
        "spacecraft[1].via_m=[[1, 2, 3]]",
        "vehicle.gyro.bias_deg_per_h=1"
      })
  void aSettingThatWillDoNothingGetsAWarning(String change) {
    assertEquals(List.of(), Flights.parse(CLEAN).warnings());
    assertEquals(1, Flights.parse(CLEAN, change).warnings().size());
  }

  @Test
  void noTruthReachesTheFlightSide() {
    Scenario other =
        Flights.parse(
            CLEAN,
            "seed=9",
            "orbit.radius_m=7100000",
            "environment.disturbance_mps2=1e-3",
            "crosslink={loss: 0.5, delay_s: 1}",
            "spacecraft[1].position_m=[1, 2, 3]",
            "vehicle.truth.mass_kg=120",
            "faults=[{kind: reboot, spacecraft: no, from_s: 1}]");
    assertEquals(
        YamlWriter.write(Flights.parse(CLEAN).flight().source()),
        YamlWriter.write(other.flight().source()));
    assertEquals(120, other.bench().formation().member(1).vehicle().mass());
  }

  @Test
  void theResolvedScenarioHasTheSameVehicles() {
    Scenario first =
        Flights.parse(
            CLEAN,
            "vehicle={hardware: flight, mass_kg: 50, truth: {gyro: {bias_deg_per_h: 2}}}",
            "spacecraft[1].vehicle={max_force_n: 3, truth: {mass_kg: 55}}");
    Scenario again = Flights.parse(YamlWriter.write(first.resolved()));
    assertEquals(
        first.bench().formation().members().toString(),
        again.bench().formation().members().toString());
  }

  @Test
  void everyShippedScenarioResolvesToItself() throws IOException {
    try (Stream<Path> files = Files.list(Flights.ROOT.resolve("scenarios"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
        String once = Cli.run("check", file, "--print").assertStatus(0).out();
        assertEquals(once, resolved(once, StandardCharsets.UTF_8), file.toString());
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(CLEAN);
    String pieces = "{}[],:-&*!#'\"\n\t 0e9.\\%|>?\u0007";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), "" + pieces.charAt(random.nextInt(pieces.length())));
    }
    try {
      assertFalse(Flights.parse(text.toString()).spacecraft().isEmpty());
    } catch (SettingsException refusal) {
      assertTrue(refusal.getMessage().startsWith("test.yaml"), refusal.getMessage());
    }
  }

  @Property(seed = "2")
  void anyNameSurvivesBeingWrittenOut(@ForAll String name) {
    Node.Mapping tree = Node.Mapping.EMPTY.with("name", Node.of(name));
    Node read = YamlReader.parse(YamlWriter.write(tree), Place.NOWHERE);
    assertEquals(name, Type.TEXT.read(Keys.asMapping(read).entries().get("name")));
  }
}
