package dev.skein.tools.dispersion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomFaultsTest {
  private static final String SCENARIO =
      """
      format: 1
      duration_s: 30
      orbit: {radius_m: 7000000, inclination_deg: 50}
      vehicle: {hardware: flight}
      control: {law: consensus}
      links: chain
      spacecraft:
        - {name: a, free_flying: true}
        - {name: "no", position_m: [0, 45, 0], slot_m: [0, 40, 0]}
        - {name: "null", position_m: [0, 85, 0], slot_m: [0, 80, 0]}
      dispersions: {faults: {random: {}}}
      """;
  private static final String RANDOM = "dispersions.faults.random=";

  @TempDir Path folder;

  private static Dispersions dispersions(String... changes) {
    Scenario scenario = Flights.parse(SCENARIO, changes);
    return new Dispersions(scenario.resolved(), scenario.resolved(), ScenarioKeys.ALL);
  }

  /** The faults of each run, as the bench reads them. None may raise a doubt. */
  private static List<List<Fault>> drawn(int runs, String... changes) {
    Dispersions dispersions = dispersions(changes);
    List<List<Fault>> all = new ArrayList<>();
    for (int run = 1; run <= runs; run++) {
      Stream<String> draws = dispersions.draw(1, run).stream().map(Draw::assignment);
      Scenario scenario =
          Flights.parse(SCENARIO, Stream.concat(Stream.of(changes), draws).toArray(String[]::new));
      assertEquals(List.of(), scenario.warnings());
      all.add(scenario.bench().faults());
    }
    return all;
  }

  private static Set<FaultKind> kinds(List<List<Fault>> runs) {
    return runs.stream().flatMap(List::stream).map(Fault::kind).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed=1                 | tracker-outage
          vehicle.hardware=ideal | tracker-outage
          orbit=null             | tracker-outage gnss-outage
          navigation=tracker     | cycle-slip range-outlier clock-jump aff-outage
          spacecraft=[{name: a, free_flying: true}] | tracker-outage cycle-slip range-outlier clock-jump aff-outage crosslink-outage
          """)
  void asManyRunsAsThereAreKindsMeetEachThatTheScenarioCanHave(String change, String absent) {
    Set<FaultKind> expected = EnumSet.allOf(FaultKind.class);
    expected.removeIf(kind -> List.of(absent.split(" ", -1)).contains(Spelling.of(kind)));
    assertEquals(expected, kinds(drawn(expected.size(), change)));
  }

  @Test
  void aRunsFaultsSuitItsOtherDraws() {
    String varied =
        "dispersions={faults: {random: {count: 5}}, navigation: {list: [aff, tracker]}, links: {list: [chain, full]}}";
    assertEquals(EnumSet.allOf(FaultKind.class), kinds(drawn(40, varied)));
  }

  @Test
  void everyCraftAndUnitIsStruckAndAFailedUnitStaysFailed() {
    List<Fault> faults =
        drawn(10, RANDOM + "{count: 100, kinds: [thruster-dead]}").stream()
            .flatMap(List::stream)
            .toList();
    assertEquals(3 * 24, faults.stream().map(f -> List.of(f.craft(), f.unit())).distinct().count());
    assertTrue(faults.stream().allMatch(fault -> fault.until() == Long.MAX_VALUE));
  }

  @Test
  void timesKeepToTheirSpansAndToTheRun() {
    List<Fault> faults =
        drawn(1, RANDOM + "{count: 100, kinds: [reboot], from_s: [20, 600], lasting_s: [2, 4]}")
            .get(0);
    var from = faults.stream().mapToLong(Fault::from).summaryStatistics();
    var lasting = faults.stream().mapToLong(f -> f.until() - f.from()).summaryStatistics();
    assertTrue(from.getMin() >= 200 && from.getMin() < 210, from::toString);
    assertTrue(from.getMax() <= 300 && from.getMax() > 290, from::toString);
    assertTrue(lasting.getMin() >= 20 && lasting.getMin() < 23, lasting::toString);
    assertTrue(lasting.getMax() <= 40 && lasting.getMax() > 37, lasting::toString);
  }

  @Test
  void sizesAreOfEitherSignAndWithinAFactorOfTenOfTheUsual() {
    List<Fault> faults = drawn(1, RANDOM + "{count: 100, kinds: [range-outlier]}").get(0);
    assertTrue(faults.stream().allMatch(f -> Math.abs(f.size()) >= 3 && Math.abs(f.size()) <= 300));
    assertTrue(faults.stream().anyMatch(f -> f.size() < -100));
    assertTrue(faults.stream().anyMatch(f -> f.size() > 0 && f.size() < 10));
  }

  @Test
  void theScenariosOwnFaultsStayAndMayBeDispersed() {
    List<List<Fault>> runs =
        drawn(
            5,
            "faults=[{kind: wheel-dead, spacecraft: a, unit: 2}]",
            "dispersions={faults: {random: {count: 2}}, 'faults[0].from_s': {list: [7]}}");
    Fault own = new Fault(FaultKind.WHEEL_DEAD, 0, 70, Long.MAX_VALUE, 2, Fault.ANY, 0);
    assertTrue(runs.stream().allMatch(faults -> faults.size() == 3 && faults.get(0).equals(own)));
  }

  @Test
  void aDrawFollowsFromTheSeedAndAHigherCountMovesNone() {
    assertEquals(dispersions().draw(5, 3), dispersions().draw(5, 3));
    assertNotEquals(dispersions().draw(5, 3), dispersions().draw(6, 3));
    assertEquals(drawn(1).get(0).get(0), drawn(1, RANDOM + "{count: 3}").get(0).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          faults: {random: {cuont: 1}}                | did you mean 'count'
          faults: {random: {count: 0}}                | random.count:
          faults: {random: {from_s: [9, 2]}}          | from_s: is out of order
          faults: {random: {from_s: [30, 60]}}        | no fault would happen
          faults: {random: {lasting_s: [0, 5]}}       | lasting_s[0]:
          faults: {random: {kinds: []}}               | random.kinds:
          faults: {random: {kinds: [rebot]}}          | did you mean 'reboot'
          faults: {random: {kinds: [reboot, tracker-outage]}} | no craft here has the device that tracker-outage strikes
          faults: {random: {kinds: [aff-outage]}}, navigation: {list: [aff, tracker]} | some runs could have none
          faults: {random: {}, list: [[]]}            | give one of random and list
          crosslink.loss: {random: {}}                | random is for the path faults
          """)
  void aMistakeIsRefusedAtItsLine(String dispersions, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("case.yaml"), SCENARIO.replace("faults: {random: {}}", dispersions));
    String err = Cli.run("check", file).assertStatus(2).err();
    assertTrue(err.contains(message) && err.contains("case.yaml:11"), err);
  }

  @Test
  void aCampaignShowsWhichKindsHurtAndEachRunRepeats() throws IOException {
    Path file = Files.writeString(folder.resolve("case.yaml"), SCENARIO);
    Path out = folder.resolve("campaign");
    String terminal =
        Cli.run(
                "campaign",
                file,
                "--runs=4",
                "--out=" + out,
                "--set=require={delta_v_mps: {min: 0.01}}",
                "--set=spacecraft=[{name: a, slot_m: [5, 0, 0]}]",
                "--set=navigation=tracker",
                "--set=control={law: ring}",
                "--set="
                    + RANDOM
                    + "{kinds: [actuators-off, wheel-dead], from_s: 0, lasting_s: 99}")
            .assertStatus(1)
            .out();
    assertTrue(
        Pattern.compile("actuators-off +2 +2 .*\nwheel-dead +2 +0 ").matcher(terminal).find(),
        terminal);
    assertTrue(
        Files.readString(out.resolve("report.html")).contains("[\"actuators-off\",\"2\",\"2\","));

    List<String> table = Files.readAllLines(out.resolve("runs.csv"));
    List<String> header = List.of(table.get(0).split(",", -1));
    List<String> commands = Files.readAllLines(out.resolve("repeat.txt"));
    for (int run = 1; run <= 4; run++) {
      List<String> row = List.of(table.get(run).split(",", -1));
      boolean harmless = row.get(header.indexOf("faults[0].kind")).equals("wheel-dead");
      assertEquals(Boolean.toString(harmless), row.get(header.indexOf("passed")));
      assertEquals(harmless, row.get(header.indexOf("faults[0].until_s")).isEmpty());
      String command = commands.get(run - 1);
      String[] quoted = command.substring(command.indexOf(" run ") + 1).split(" ?'", -1);
      Stream<String> words =
          Stream.concat(
              Arrays.stream(quoted[0].split(" ", -1)),
              Stream.of(quoted[1], "--out=" + folder.resolve("run" + run)));
      String digest = row.get(header.indexOf("digest"));
      assertFalse(digest.isEmpty());
      assertTrue(Cli.run(words.toArray()).out().contains(digest));
    }
  }
}
