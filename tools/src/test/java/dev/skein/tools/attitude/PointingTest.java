package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.flight.Flights.Raised;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At this epoch the Sun is within a degree of EME2000's +x, which is the zenith at the start. */
class PointingTest {
  private static final String PAIR =
      """
      format: 1
      epoch: 2026-03-20T00:00:00Z
      duration_s: 240
      cycle_hz: 5
      orbit: {radius_m: 6928137, inclination_deg: 51}
      spacecraft:
        - {name: lead, free_flying: true}
        - {name: wing, position_m: [10, -50, 20], slot_m: [10, -50, 20]%s}
      control: {law: relay, kp: 0.01, kd: 0.18}
      scoring: {hold_s: 60}
      """;
  private static final String FLIGHT = "vehicle.hardware=flight";

  private static String pair(String pointing) {
    return PAIR.formatted(pointing.isEmpty() ? "" : ", pointing: " + pointing);
  }

  private static Flight fly(String pointing, String... changes) {
    return Flights.fly(Flights.parse(pair(pointing), changes));
  }

  private static String command(double time, String name, String args) {
    return "{at_s: " + time + ", spacecraft: wing, command: " + name + ", args: {" + args + "}}";
  }

  private static String commands(String... each) {
    return "commands=" + List.of(each);
  }

  private static Vector3D truth(Flight flight, String craft, double time, String column) {
    return new Vector3D(
        flight.truth(craft, time, column.replace('?', 'x')),
        flight.truth(craft, time, column.replace('?', 'y')),
        flight.truth(craft, time, column.replace('?', 'z')));
  }

  /** Where a body axis of the wing points in the end. */
  private static Vector3D axisEci(Flight flight, Vector3D axis) {
    Vector3D q = truth(flight, "wing", 240, "q?");
    Vector3D twice = q.crossProduct(axis).scalarMultiply(2);
    return axis.add(flight.truth("wing", 240, "qw"), twice).add(q.crossProduct(twice));
  }

  private static double degrees(Vector3D a, Vector3D b) {
    return Math.toDegrees(Vector3D.angle(a, b));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sun", "nadir", "velocity", "lead", "[1, -2, 3]"})
  void anAxisComesToItsTargetOnTheWheelsAloneAndTheLinkHolds(String at) {
    Flight flight = fly("{axis: [0, -3, 4], at: " + at + "}", FLIGHT).assertPassed();
    Vector3D position = truth(flight, "wing", 240, "eci_?_m");
    Vector3D expected =
        switch (at) {
          case "sun" -> new Vector3D(1.489402e11, -2.316198e9, -1.004707e9).subtract(position);
          case "nadir" -> position.negate();
          case "velocity" -> truth(flight, "wing", 240, "eci_v?_mps");
          case "lead" -> truth(flight, "lead", 240, "eci_?_m").subtract(position);
          default -> new Vector3D(1, -2, 3);
        };
    assertEquals(0, degrees(expected, axisEci(flight, new Vector3D(0, -3, 4))), 0.02);
    assertEquals(0, flight.metric("pointing_error_deg"), 0.02);
    assertEquals(0, flight.metric("nav_position_error_m"), 0.02);
    assertEquals(List.of(), flight.alarms());
    assertEquals(List.of(), flight.events("momentum-dump"));
  }

  @Test
  void aSecondAxisSettlesTheTurnWithNoLag() {
    Flight flight = fly("{axis: [0, 0, 1], at: nadir, second: {axis: [1, 0, 1], at: [1, 0, 1]}}");
    Vector3D nadir = truth(flight, "wing", 240, "eci_?_m").negate();
    Vector3D across = nadir.crossProduct(new Vector3D(1, 0, 1));
    assertEquals(0, degrees(across, axisEci(flight, Vector3D.PLUS_J)), 1e-3);
    assertEquals(0, flight.metric("pointing_error_deg"), 1e-3);
  }

  /** With no law the craft stays on the formation frame: +x up, +y ahead, +z along the normal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {axis: [1, 0, 0], at: nadir} | 180
          {axis: [-1, 1, 0], at: nadir} | 45
          {axis: [-1, 0, 0], at: nadir, second: {axis: [0, 0, 1], at: velocity}} | 90
          """)
  void theScoreIsTheAngleFromThePointing(String pointing, double degrees) {
    Flight flight = fly(pointing, "control={law: none}", "duration_s=2");
    assertEquals(degrees, flight.metric("pointing_error_deg"), 0.01);
  }

  @Test
  void aCommandedPointingIsScoredAndOutlivesARestart() {
    Flight flight =
        fly(
            "{axis: [1, 0, 0], at: velocity}",
            commands(
                command(
                    5,
                    "point-inertial",
                    "axis_x: 0, axis_y: 1, axis_z: 0, eci_x: 0, eci_y: 0, eci_z: 2"),
                command(6, "point-second-at", "axis_x: 1, axis_y: 0, axis_z: 0, at: sun")),
            "faults=[{kind: reboot, spacecraft: wing, from_s: 10, until_s: 12}]");
    assertEquals(0, degrees(Vector3D.PLUS_K, axisEci(flight, Vector3D.PLUS_J)), 1e-3);
    assertEquals(0.89, degrees(Vector3D.PLUS_I, axisEci(flight, Vector3D.PLUS_I)), 0.01);
    assertEquals(0, flight.metric("pointing_error_deg"), 0.005);
  }

  @Test
  void pointFrameEndsAPointingAndCommandsThatCannotBeFlownAreRejected() {
    Flight flight =
        fly(
            "{axis: [0, 1, 0], at: sun}",
            commands(
                command(1, "point-at", "axis_x: 0, axis_y: 0, axis_z: 0, at: sun"),
                command(2, "point-at", "axis_x: 1, axis_y: 0, axis_z: 0, at: wing"),
                command(3, "point-second-at", "axis_x: 0, axis_y: -1, axis_z: 0, at: nadir"),
                command(60, "point-frame", ""),
                command(61, "point-second-at", "axis_x: 1, axis_y: 0, axis_z: 0, at: sun")));
    List<String> texts = flight.alarms().stream().map(Raised::text).toList();
    List<String> reasons = List.of("no length", "at itself", "in line", "no first axis");
    assertEquals(reasons.size(), texts.size(), texts::toString);
    for (int i = 0; i < texts.size(); i++) {
      assertTrue(texts.get(i).contains(reasons.get(i)), texts.get(i));
    }
    Vector3D zenith = truth(flight, "lead", 240, "eci_?_m");
    assertEquals(0, degrees(zenith, axisEci(flight, Vector3D.PLUS_I)), 1e-3);
    assertEquals(0, flight.metric("pointing_error_deg"), 1e-3);
  }

  @Test
  void withATrackerTheFreeFlyerHearsWhereItsTargetIsAndWarnsWhenItIsLost() {
    String watching = "spacecraft[0].pointing={axis: [0, 1, 0], at: wing}";
    String tracker = "navigation={source: tracker}";
    assertEquals(0, fly("", watching, tracker).metric("pointing_error_deg"), 0.1);
    Flight lost =
        fly(
            "",
            watching,
            tracker,
            "faults=[{kind: reboot, spacecraft: wing, from_s: 100, until_s: 200}]");
    assertEquals(1, lost.events("pointing-target-lost").size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "law: relay, kp: 0.01, kd: 0.18",
        "law: consensus",
        "law: ring, kg: 0.01, dg: 0.18, kf: 0, df: 0"
      })
  void everyLawThatAcceptsInertialSlotsHoldsThem(String law) {
    Flight flight =
        fly(
            "",
            "control={slot_frame: inertial, " + law + "}",
            "orbit={semi_major_axis_m: 1.0e7, eccentricity: 0.3, true_anomaly_deg: 20}",
            "duration_s=600");
    Vector3D apart =
        truth(flight, "wing", 600, "eci_?_m").subtract(truth(flight, "lead", 600, "eci_?_m"));
    assertEquals(0, apart.distance(new Vector3D(10, -50, 20)), 0.01);
    assertEquals(0, flight.metric("shape_error_m"), 0.01);
  }

  @Test
  void aCommandedSlotDriftsAsAFreeOrbitAndOutlivesARestart() {
    Flight flight =
        fly(
            "",
            commands(
                command(
                    20,
                    "drift-slot",
                    "x_m: 0, y_m: -50, z_m: 20, vx_mps: 0, vy_mps: 0, vz_mps: 0.01")),
            "faults=[{kind: reboot, spacecraft: wing, from_s: 30, until_s: 32}]");
    double n = Math.sqrt(3.986004418e14 / Math.pow(6_928_137, 3));
    double expected = 20 * Math.cos(220 * n) + 0.01 / n * Math.sin(220 * n);
    assertEquals(expected, flight.truth("wing", 240, "z_m"), 0.005);
    assertEquals(0, flight.metric("shape_error_m"), 0.005);
  }

  @Test
  void inSunAxesASlotDriftsInAStraightLine() {
    Flight flight =
        fly(
            "",
            "control.slot_frame=sun",
            "spacecraft[1].position_m=[50, 0, 0]",
            commands(
                command(
                    0,
                    "drift-slot",
                    "x_m: 50, y_m: 0, z_m: 0, vx_mps: 0.05, vy_mps: 0, vz_mps: 0")));
    Vector3D apart =
        truth(flight, "wing", 240, "eci_?_m").subtract(truth(flight, "lead", 240, "eci_?_m"));
    assertEquals(62, apart.getNorm(), 0.01);
    assertEquals(0, degrees(apart, new Vector3D(1.489335e11, -2.3173e9, -1.0061e9)), 0.005);
    assertEquals(0, flight.metric("shape_error_m"), 0.005);
  }

  @Test
  @Tag("slow")
  void theSunLineIsHeldWithinTwoCentimetresForSixHoursWithNoCommand() {
    assertEquals(List.of(), Flights.fly("sun-line").assertPassed().alarms());
  }

  /**
   * The boresight is at the zenith, which leaves the Sun at 0.0627 degrees a second. Turned ahead,
   * it is 23.0 degrees above the limb.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sun_exclusion_deg: 5 | 0 | 0 | 60 | 70
          sun_exclusion_deg: 5 | 180 | 1 | 0 | 1
          earth_exclusion_deg: 22.9 | 0 | 0.70711 | 0 | 1
          earth_exclusion_deg: 23.1 | 0 | 0.70711 | 1000 | 1000
          """)
  void theSunAndTheEarthBlindAStarTracker(
      String exclusion, double anomaly, double halfYawSine, double least, double most) {
    double cosine = Math.sqrt(1 - halfYawSine * halfYawSine);
    Flight flight =
        fly(
            "",
            FLIGHT,
            "vehicle.star_tracker={" + exclusion + "}",
            "orbit.true_anomaly_deg=" + anomaly,
            "spacecraft[0].attitude_q=[0, 0, " + halfYawSine + ", " + cosine + "]",
            "control={law: none}",
            "duration_s=90");
    List<Raised> outages = ofLead(flight.events("star-tracker-outage"));
    List<Raised> returns = ofLead(flight.events("star-tracker-restored"));
    double firstFix = outages.isEmpty() ? 0 : returns.isEmpty() ? 1000 : returns.get(0).time();
    assertTrue(firstFix >= least && firstFix <= most, () -> "first fix at " + firstFix);
  }

  private static List<Raised> ofLead(List<Raised> events) {
    return events.stream().filter(event -> event.spacecraft().equals("lead")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {axis: [0, 0, 0], at: sun} | seed=1 | has no length
          {axis: [0, 0, 1], at: [0, 0, 0]} | seed=1 | has no length
          {axis: [0, 0, 1], at: moon} | seed=1 | moon
          {axis: [0, 0, 1], at: wing} | seed=1 | cannot point at itself
          {axis: [0, 0, 1], at: sun} | spacecraft[0].name=sun | also a spacecraft's name
          {axis: [0, 0, 1], at: sun, second: {axis: [0, 0, -2], at: nadir}} | seed=1 | second axis is in line
          {axis: [0, 0, 1], at: sun, second: {axis: [0, 1, 0], at: sun}} | seed=1 | second target is in line
          {axis: [0, 0, 1], at: sun} | control={law: ring} | set steer_attitude: false
          {axis: [0, 0, 1], at: sun} | control={law: structure} | steers attitude itself
          {axis: [0, 0, 1], at: sun} | control={law: lqg, slot_frame: sun} | leave out slot_frame
          {axis: [0, 0, 1], at: sun} | control={law: structure, slot_frame: sun} | leave out slot_frame
          """)
  void whatCannotBeFlownIsRefused(String pointing, String change, String reason) {
    assertRefused(pair(pointing), change, reason);
  }

  @Test
  void aTargetThatNavigationCannotFindIsRefused() {
    assertRefused(
        pair("{axis: [0, 0, 1], at: nadir}").replaceFirst("orbit:.*\n", ""),
        "seed=1",
        "deep space");
    String third =
        "  - {name: tail, slot_m: [0, -90, 0], position_m: [0, -90, 0]}\nlinks: chain\ncontrol:";
    assertRefused(
        pair("").replace("control:", third),
        "spacecraft[0].pointing={axis: [0, 0, 1], at: tail}",
        "lead cannot know where tail is");
  }

  private static void assertRefused(String scenario, String change, String reason) {
    String message =
        String.valueOf(
            assertThrows(SettingsException.class, () -> Flights.parse(scenario, change))
                .getMessage());
    assertTrue(message.contains(reason), message);
  }
}
