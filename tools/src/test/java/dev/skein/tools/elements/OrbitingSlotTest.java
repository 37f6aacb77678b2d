package dev.skein.tools.elements;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioPlans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrbitingSlotTest {
  /** Formation A of D'Amico's table 2.4, on his orbit. */
  private static final String PAIR =
      """
      format: 1
      duration_s: 20
      cycle_hz: 1
      output_period_s: 30
      orbit: {radius_m: 7078135, inclination_deg: 98.19}
      environment: {gravity: j2}
      navigation: tracker
      spacecraft:
        - {name: chief, free_flying: true}
        - name: deputy
          roe_m: [0, 0, 86.8241, 492.4039, 192.8363, 229.8133]
          slot_roe_m: [0, 0, 86.8241, 492.4039, 192.8363, 229.8133]
      control: {law: relay, kp: 1.0e-3, kd: 0.06}
      """;

  private static final String PLAIN = "spacecraft[1]={name: deputy, slot_m: [0, 50, 0]}";
  private static final String ORDER =
      "commands=[{at_s: 10, spacecraft: deputy, command: orbit-slot,"
          + " args: {da_m: %s, dl_m: 10, dex_m: 80, dey_m: 490, dix_m: 190, diy_m: 225}}]";

  @TempDir Path folder;

  private static Scenario pair(String changes) {
    return Flights.parse(PAIR, changes.isEmpty() ? new String[0] : changes.split("; ", -1));
  }

  private static String remarks(String changes) {
    return String.join("\n", pair(changes).mission().remarks()).replaceAll(" +", " ");
  }

  /** A column of the deputy's costs, counted from 0. */
  private static double cost(String changes, int column) {
    String row = remarks(changes).lines().filter(l -> l.startsWith(" deputy ")).findFirst().get();
    return Double.parseDouble(row.split(" ", -1)[2 + column]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spacecraft[1].position_m=[1, 0, 0]          | position_m: does not go with roe_m
          spacecraft[1].along_track_m=5               | along_track_m: does not go with roe_m
          spacecraft[1].slot_m=[1, 0, 0]              | slot_m: does not go with slot_roe_m
          spacecraft[1].slot_mps=[1, 0, 0]            | slot_mps: does not go with slot_roe_m
          spacecraft[0].roe_m=[0, 1, 0, 0, 0, 0]      | roe_m: the free flyer is the origin
          spacecraft[0].slot_roe_m=[0, 1, 0, 0, 0, 0] | slot_roe_m: the free flyer is
          orbit=null                                  | roe_m: means nothing in deep space
          orbit.inclination_deg=0.9                   | within 1 degree of the equator
          orbit.inclination_deg=180                   | within 1 degree of the equator
          control.slot_frame=sun                      | leave out control.slot_frame
          spacecraft[1].roe_m=[0, 1, 2]               | spacecraft[1].roe_m
          """)
  void whatCannotBeMeantIsRefused(String change, String message) {
    String said = assertThrows(SettingsException.class, () -> pair(change)).getMessage();
    assertTrue(said.contains(message), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          orbit=null                  | no relative orbits in deep space
          orbit.inclination_deg=0     | too near the equator
          control.slot_frame=inertial | needs control.slot_frame to be lvlh
          """)
  void theCommandIsRejectedWhereThereAreNoElements(String change, String reason) {
    String changes = PLAIN + "; " + change + "; " + ORDER.formatted(0);
    List<String> events = Rows.of(pair(changes)).events;
    assertTrue(events.stream().anyMatch(text -> text.contains(reason)), events::toString);
    String warnings = pair(changes).plan().warnings().toString();
    assertTrue(warnings.contains("will be rejected") && warnings.contains(reason), warnings);
  }

  @Test
  void aCommandThatWillBeRejectedIsNotPlanned() {
    String planned = PLAIN + "; control.transfer_s=3000; " + ORDER.formatted(0);
    assertEquals(2, ScenarioPlans.of(pair(planned)).size());
    assertEquals(1, ScenarioPlans.of(pair(planned + "; orbit.inclination_deg=0")).size());
  }

  @Test
  void sunlightIsNotCountedAsDrag() {
    String air = "environment={drag: true}; spacecraft[1].vehicle={area_m2: 20}";
    assertTrue(cost(air, 2) > 0);
    assertEquals(remarks(air), remarks(air + "; environment.solar_pressure=true"));
  }

  @Test
  void theRoeLawChoosesDaSoNoSlotMayGiveIt() {
    String raised = "spacecraft[1].slot_roe_m=[2, 0, 0, 300, 0, 400]";
    assertEquals(List.of(), pair(raised).plan().warnings());
    for (String law : List.of("control={law: roe}", "control.alternatives=[{law: roe}]")) {
      String said =
          assertThrows(SettingsException.class, () -> pair(law + "; " + raised)).getMessage();
      assertTrue(said.contains("slot_roe_m: da must be 0"), said);
      List<String> events = Rows.of(pair(law + "; " + ORDER.formatted(2))).events;
      assertTrue(events.toString().contains("'orbit-slot': da must be 0"), events::toString);
      List<String> warnings = pair(law + "; " + ORDER.formatted(2)).plan().warnings();
      assertTrue(warnings.toString().contains("rejected: da must be 0"), warnings::toString);
    }
  }

  @Test
  void aCommandedSlotIsSharedFlownScoredAndLoggedAndOutlivesARestart() {
    Rows rows =
        Rows.of(
            pair(
                "duration_s=900; faults=[{kind: reboot, spacecraft: deputy, from_s: 30, until_s: 35}]; "
                    + ORDER.formatted(0)));
    assertEquals(0, rows.metrics.get("shape_error_m"), 0.05);
    List<double[]> elements = rows.values(OrbitTables.ELEMENTS);
    double[] last = elements.get(elements.size() - 1);
    double[] slot = {0, 10, 80, 490, 190, 225};
    assertArrayEquals(slot, Arrays.copyOfRange(last, 6, 12));
    assertEquals(86.8241, elements.get(0)[8]);
    // The deputy's own, the chief's on hearing of it, and the deputy's after its restart.
    assertEquals(3, rows.events.stream().filter(text -> text.contains("has moved")).count());
    assertEquals(
        rows.metrics.get("delta_v_mps"),
        rows.values(OrbitTables.BURNS).stream().mapToDouble(burn -> burn[1]).sum(),
        1e-12);
  }

  /** A fixed slot z from the orbit's plane takes a steady n^2 z, away from that plane. */
  @Test
  void aBurnHasItsSizeAndDirectionAndCheckForeseesItsCost() {
    String changes =
        "environment={}; duration_s=1800; scoring.hold_s=900; commands=[{at_s: 1800,"
            + " spacecraft: deputy, command: orbit-slot, args: {da_m: 0, dl_m: 0, dex_m: 0,"
            + " dey_m: 0, dix_m: 0, diy_m: 0}}]; "
            + "spacecraft[1]={name: deputy, position_m: [0, 0, 1000], slot_m: [0, 0, 1000]}";
    double pull = 3.986004418e14 / Math.pow(7_078_135, 3) * 1000;
    Rows rows = Rows.of(pair(changes));
    assertArrayEquals(
        new double[] {900, 900 * pull, 0, 0, 900 * pull},
        rows.values(OrbitTables.BURNS).get(0),
        0.01);
    assertEquals(86_400 * pull, rows.metrics.get("hold_delta_v_mps_per_day"), 0.5);
    assertEquals(86_400 * pull, cost(changes, 0), 0.05);
  }

  @Test
  void checkGivesDAmicosFiguresForKeepingFormationA() {
    // At the node, J2 puts the osculating semi-major axis 9143 m above his mean one.
    String said = remarks("orbit.radius_m=7087278");
    assertTrue(said.contains("chief, deputy 245.645\n"), said);
    assertTrue(said.contains("0.49 and 0.49 along track, 1.66 normal"), said);
    assertEquals(List.of(), pair("").plan().warnings());
  }

  @Test
  void checkForeseesTheDragThatTheTruthHas() {
    String changes =
        "environment={drag: true}; orbit.radius_m=6800000; spacecraft[1]={name: deputy,"
            + " roe_m: [0, 100, 0, 0, 0, 0], slot_m: [0, 100, 0], vehicle: {area_m2: 9}}";
    List<double[]> coasted =
        Rows.of(pair(changes + "; control={law: none}; duration_s=5580; cycle_hz=0.5"))
            .values(OrbitTables.ELEMENTS);
    double n = Math.sqrt(3.986004418e14 / Math.pow(6_800_000, 3));
    double daily = -coasted.get(coasted.size() - 1)[0] * n / 2 * 86_400 / 5580;
    for (int column = 0; column < 3; column++) {
      assertEquals(1, cost(changes, column) / daily, 0.02);
    }
  }

  @Test
  void aDriftingSlotHasItsDistanceAndACrowdGetsAShortList() {
    // Radial 50 cos nt and normal 80 sin nt.
    double n = Math.sqrt(3.986004418e14 / Math.pow(7_078_135, 3));
    String ellipse = "slot_m: [50, 0, 0], slot_mps: [0, " + -100 * n + ", " + 80 * n + "]";
    assertTrue(remarks("spacecraft[1]={name: deputy, " + ellipse + "}").contains("deputy 50.000"));
    String crowd =
        IntStream.range(0, 30)
            .mapToObj(
                i -> "{name: c%d, slot_roe_m: [0, 0, 0, %d, 0, %d]}".formatted(i, 7 * i, 9 * i))
            .collect(Collectors.joining(", ", "spacecraft=[", "]"));
    String said = remarks(crowd + "; control={law: consensus}");
    assertEquals(10, said.lines().filter(line -> line.endsWith(" 7.000")).count(), said);
    assertTrue(said.contains("and 425 more") && said.contains("and 20 more"), said);
  }

  @Test
  void slotsThatMeetLaterInTheOrbitAreWarnedOf() {
    List<String> warnings =
        pair("spacecraft[1].slot_roe_m=[0, 200, 100, 0, 0, 0]").plan().warnings();
    assertTrue(warnings.toString().contains("slot_roe_m: is within 1 m"), warnings::toString);
  }

  @Test
  void theReportIsMadeAgainFromTheFolderToTheByte() throws IOException {
    Path file = Files.writeString(folder.resolve("pair.yaml"), PAIR);
    Path run = folder.resolve("run");
    Cli.run("run", file, "--out", run, "--set", "duration_s=100").assertStatus(0);
    String page = Files.readString(run.resolve("report.html"));
    assertTrue(page.contains("\"burnCount\":1,"));
    assertEquals("", Cli.run("report", run).assertStatus(0).err());
    assertEquals(page, Files.readString(run.resolve("report.html")));
  }
}
