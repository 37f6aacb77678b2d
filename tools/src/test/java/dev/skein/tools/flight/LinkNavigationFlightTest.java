package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.NavRow;
import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.flight.Flights.Raised;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** AFF navigation in closed loop. One wrong wavelength would put a link off by 1% of its length. */
class LinkNavigationFlightTest {
  private static final String FLIGHT = "vehicle.hardware=flight";

  /** In the triangle, lead hosts the link to left, left that to right, and right that to lead. */
  private static Flight triangleWith(String faults) {
    return Flights.fly("quickstart", FLIGHT, "control.start_s=60", "faults=[" + faults + "]");
  }

  @Test
  void theSquareOnFlightHardwareFixesEveryLinkInAMinuteWithNoAlarm() {
    Flight flight = Flights.fly("leo-square-flight").assertPassed();
    assertEquals(4, flight.events("ambiguities-fixed").stream().filter(e -> e.time() < 60).count());
    assertEquals(List.of(), navigationAlarms(flight));
    assertEquals(4, flight.links().stream().map(NavRow::host).distinct().count());
  }

  @Test
  void theFlyRoundKeepsItsPhasesThroughFourHandovers() {
    Flight flight = Flights.fly("fly-round").assertPassed();
    assertEquals(1 + 4, flight.events("ambiguities-fixed").size());
    assertEquals(List.of(), navigationAlarms(flight));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "environment.disturbance_mps2=1e-6",
        "environment.disturbance_mps2=1e-4",
        "vehicle.hardware=flight; spacecraft.left.vehicle.truth.mass_kg=108",
        "spacecraft.left.vehicle.hardware=flight",
        "vehicle.hardware=flight; crosslink={loss: 0.4, delay_s: 0.2}",
        "vehicle.hardware=flight; orbit={semi_major_axis_m: 1e7, eccentricity: 0.3, inclination_deg: 40}",
        "vehicle.hardware=flight; orbit=null; environment=null",
        "vehicle.hardware=flight; vehicle.aff.wavelength_m=1e-4",
        "vehicle.hardware=flight; cycle_hz=25; navigation.period_s=0.2",
        "control={law: none}; cycle_hz=1; navigation.period_s=120; duration_s=12000"
      })
  void theCovarianceIsHonest(String changes) {
    String all = "duration_s=800; scoring.nav_from_s=200; " + changes;
    Flight flight = Flights.fly("quickstart", all.split("; ", -1));
    assertEquals(6, flight.metric("nav_nees"), 4);
    assertEquals(List.of(), navigationAlarms(flight));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{loss: 0.6}", "{delay_s: 3.7, loss: 0.3}"})
  void everyEpochIsReportedOnceAndByOneHost(String crosslink) {
    Flight flight = Flights.fly("quickstart", "control={law: none}", "crosslink=" + crosslink);
    List<NavRow> rows =
        flight.links().stream().filter(r -> r.time() >= 40 && r.time() < 390).toList();
    assertEquals(3 * 350, rows.size());
    assertEquals(3 * 350, rows.stream().map(r -> r.from() + r.time()).distinct().count());
    assertEquals(3, rows.stream().map(r -> r.from() + r.host()).distinct().count());
    assertTrue(flight.metric("nav_position_error_m") < 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "cycle-slip, lead, 61", "cycle-slip, left, 200",
    "range-outlier, lead, 200", "range-outlier, right, 61",
    "clock-jump, lead, 61", "clock-jump, right, 200"
  })
  void aSensorFaultIsNamedInItsOwnEpochAndDoesNoHarm(String kind, String craft, int time) {
    Flight flight = triangleWith(fault(kind, craft, time)).assertPassed();
    List<Raised> alarms = navigationAlarms(flight);
    assertFalse(alarms.isEmpty());
    for (Raised alarm : alarms) {
      assertEquals(kind, alarm.name());
      assertEquals(time, alarm.time(), 0.2);
    }
    assertTrue(flight.metric("nav_position_error_m") < 0.01);
  }

  @ParameterizedTest
  @CsvSource({"cycle-slip, 20", "clock-jump, 20", "range-outlier, 0"})
  void aFaultBeforeTheFixIsNamedAndLeadsToNoWrongFix(String kind, int time) {
    String until = kind.equals("range-outlier") ? ", until_s: 10}" : "}";
    Flight flight = triangleWith(fault(kind, "left", time).replace("}", until)).assertPassed();
    assertEquals(
        Set.of(kind),
        navigationAlarms(flight).stream().map(Raised::name).collect(Collectors.toSet()));
    assertTrue(flight.metric("nav_position_error_m") < 0.01);
  }

  @Test
  void aSmallLastingRangeErrorDoesNotUndoTheFix() {
    Flight flight =
        triangleWith("{kind: range-outlier, spacecraft: left, from_s: 100, size_m: 0.02}");
    assertEquals(List.of(), flight.assertPassed().events("filter-reset"));
  }

  @Test
  void anEndWhoseRangesFailBeforeTheFixIsFixedFromTheOtherEnd() {
    Flight flight = triangleWith(fault("range-outlier", "left", 10)).assertPassed();
    assertTrue(flight.metric("nav_position_error_m") < 0.01);
  }

  @Test
  void theFixIsKeptWhileACraftTumbles() {
    String kick =
        "{kind: thruster-stuck-open, spacecraft: left, unit: 3, from_s: 100, until_s: 100.7}";
    Flight flight =
        Flights.fly("quickstart", FLIGHT, "control={law: none}", "faults=[" + kick + "]");
    assertTrue(flight.events("ambiguities-fixed").size() > 3 + 4, "there were handovers");
    assertTrue(flight.metric("nav_position_error_m") < 0.01);
  }

  @Test
  void aSlipDuringACrosslinkOutageIsNamedWhenItEnds() {
    Flight flight =
        triangleWith(
            "{kind: crosslink-outage, spacecraft: lead, from_s: 61, until_s: 200}, "
                + fault("cycle-slip", "left", 100).replace("}", ", peer: lead}"));
    assertEquals(200, flight.assertPassed().events("cycle-slip").get(0).time(), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "aff-outage, left, 40", "star-tracker-outage, lead, 0", "crosslink-outage, lead, 1",
    "reboot, lead, 40", "reboot, left, 40", "actuators-off, right, 0"
  })
  void itStaysHonestThroughAnOutageInABurnAndRecovers(String kind, String craft, int recovery) {
    Flight flight =
        triangleWith(fault(kind, craft, 61).replace("}", ", until_s: 150}")).assertPassed();
    assertEquals(6, flight.metric("nav_nees"), 4);
    assertEquals(List.of(), navigationAlarms(flight));
    assertTrue(worstErrorFrom(flight, 150 + recovery) < 0.01);
  }

  private static String fault(String kind, String craft, int time) {
    return "{kind: " + kind + ", spacecraft: " + craft + ", from_s: " + time + "}";
  }

  private static double worstErrorFrom(Flight flight, double time) {
    return flight.links().stream()
        .filter(row -> row.time() >= time)
        .flatMapToDouble(row -> Arrays.stream(row.error()))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  private static List<Raised> navigationAlarms(Flight flight) {
    return flight.alarms().stream().filter(e -> e.component().equals("linkNavigator")).toList();
  }
}
