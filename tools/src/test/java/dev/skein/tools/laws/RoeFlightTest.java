package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.results.ClosingTable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoeFlightTest {
  /** In m/s: what the move of reconfigure.yaml costs at the least. */
  private static final double LEAST = 0.2291;

  /** In m: three tolerances of dl, and twice one of the eccentricity vector. */
  private static final double WITHIN_TOLERANCE = 25;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"reconfigure", "one-thruster"})
  void aShippedMoveMeetsItsRequirements(String scenario) {
    assertEquals(List.of(), Flights.fly(scenario).assertPassed().alarms());
  }

  /** J2 turns 300 m of eccentricity vector by 18.2 m a day, which takes 10.05 mm/s to undo. */
  @Tag("slow")
  @Test
  void theHelixCostsWhatJ2Demands() {
    // Twelve orbits, which are whole cycles of burns.
    Flight flight = Flights.fly("helix", "duration_s=86400", "scoring.hold_s=68400");
    assertEquals(0.01005, flight.assertPassed().metric("hold_delta_v_mps_per_day"), 0.0005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.02 | delay_cycles=3",
        "1.02 | faults=[{kind: reboot, spacecraft: deputy, from_s: 7000, until_s: 7100}]",
        "1.15 | vehicle.truth.mass_kg=180",
        "1.30 | vehicle.max_force_n=0.005"
      })
  void aMoveArrivesOnTime(double mostOverLeast, String change) {
    Flight flight = quickly(change);
    assertArrived(flight, mostOverLeast * LEAST);
    assertEquals(1, flight.events("move-planned").size());
    assertEquals(18_000, flight.events("move-done").get(0).time(), 200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "orbit.inclination_deg=10",
        "orbit={semi_major_axis_m: 7.1e+6, eccentricity: 0.009, inclination_deg: 40, arg_perigee_deg: 200}"
      })
  void worksAtTheLimitsOfItsOrbits(String change) {
    assertArrived(quickly(change), 1.1 * LEAST);
  }

  @Test
  void aMoveThatCannotEndOnTimeIsPutOff() {
    Flight flight = quickly("vehicle.max_force_n=0.01", "control.transfer_s=2000");
    assertTrue(flight.events("move-postponed").size() > 0);
    assertArrived(flight, 2 * LEAST);
  }

  @Tag("slow")
  @Test
  void takesOverFromAnotherLawAndThenTakesACommand() {
    Flight flight =
        quickly(
            "control={law: consensus, alternatives: [{law: roe}]}",
            "cycle_hz=1",
            "spacecraft.1={name: deputy, along_track_m: 300, slot_m: [0, 300, 0]}",
            "commands=[{at_s: 500, command: switch-law, args: {law: roe}},"
                + " {at_s: 600, spacecraft: deputy, command: move-slot, args: {x_m: 50, y_m: 0, z_m: 0}},"
                + " {at_s: 900, spacecraft: deputy, command: move-slot, args: {x_m: 0, y_m: 600, z_m: 0}}]");
    assertEquals(List.of("slot-unholdable"), flight.alarms().stream().map(e -> e.name()).toList());
    // Two burns of 300 m / (3 t) each, in the three orbits that a move takes by default.
    double spent = flight.metric("delta_v_mps") - flight.truth("deputy", 520, "delta_v_mps");
    assertEquals(0.01125, spent, 0.002);
    assertTrue(flight.metric("shape_error_m") < WITHIN_TOLERANCE);
  }

  @Tag("slow")
  @Test
  void aCraftThatLosesADirectionTurnsToBurn() {
    // All that push along -z.
    String shut =
        IntStream.of(5, 11, 17, 23)
            .mapToObj(
                unit ->
                    "{at_s: 20, spacecraft: deputy, command: isolate,"
                        + " args: {device: thrusters, unit: %d}}".formatted(unit))
            .toList()
            .toString();
    Flight flight = quickly("commands=" + shut, "cycle_hz=1");
    assertTrue(flight.events("burn-turn").size() > 2);
    assertArrived(flight, 1.05 * LEAST);
  }

  @Test
  void holdsADriftingSlotAgainstDragWithNoFreeFlyer() {
    Flight flight =
        quickly(
            "orbit={radius_m: 6778137, inclination_deg: 51.6}",
            "environment={gravity: j2, drag: true}",
            "scoring.hold_s=18000",
            "spacecraft=[{name: a, position_m: [50, 0, 0], velocity_mps: [0, -0.11314, 0],"
                + " slot_m: [50, 0, 0], slot_mps: [0, -0.11314, 0]},"
                + " {name: b, along_track_m: 400, slot_m: [0, 400, 0]}]");
    assertTrue(flight.events("burn").size() > 8);
    // The drag takes an orbit to learn, and what it has done by then takes another to undo.
    for (int time = 12_000; time <= 24_000; time += 100) {
      assertEquals(
          0, flight.truth("a", time, "y_m") + 100 * Math.sin(1.13137e-3 * time), WITHIN_TOLERANCE);
      assertEquals(400, flight.truth("b", time, "y_m"), WITHIN_TOLERANCE);
    }
    assertEquals(List.of(), flight.alarms());
  }

  /** Burns that were commanded and never came must not be learned as a weak thruster. */
  @Test
  void aMoveSurvivesALossOfPower() {
    Flight flight =
        quickly(
            "vehicle.max_force_n=0.1",
            "faults=[{kind: actuators-off, spacecraft: deputy, from_s: 200, until_s: 7000}]");
    assertArrived(flight, 1.15 * LEAST);
  }

  @Test
  void theGuardLeavesASafePlanAlone() {
    Flight flight =
        quickly(
            "spacecraft.1={name: deputy, along_track_m: -58, slot_roe_m: [0, 300, 0, 0, 0, 0]}",
            "control.keep_out_m=50",
            "vehicle.max_force_n=0.1",
            "duration_s=19000",
            "scoring.hold_s=500");
    assertEquals(List.of(), flight.alarms());
    assertArrived(flight, 0.15);
  }

  @Test
  void driftIsWarnedOfOnlyBeyondTheTolerance() {
    String onSlot = "spacecraft.1.slot_roe_m=[0, 0, 86.8241, 492.4039, 192.8363, 229.8133]";
    Flight kept = quickly(onSlot, "duration_s=6000");
    assertTrue(kept.metric("shape_error_m") > 1);
    assertEquals(List.of(), kept.result().verdict().warnings());
    Flight adrift =
        quickly(onSlot, "duration_s=6000", "spacecraft.1.roe_m.0=5", "control.start_s=5990");
    assertTrue(adrift.result().verdict().warnings().toString().contains("shape error ended"));
  }

  /** The bound is for impulses, from the elements as the scenario gives them. */
  @Test
  void randomMovesCostLittleMoreThanTheLowerBound() {
    double worstPlan = 0;
    double worstFlight = 0;
    for (int seed = 0; seed < Integer.getInteger("skein.moves", 3); seed++) {
      Random random = new Random(new Random(seed).nextLong());
      double radius = random.nextDouble(6.8e6, 7.5e6);
      double inclination = random.nextDouble(10, 170);
      double[] from = elements(random);
      double[] to = elements(random);
      double n = Math.sqrt(3.986004418e14 / radius) / radius;
      double seconds = 10 * Math.rint(random.nextDouble(1.5, 5) * 2 * Math.PI / n / 10);
      Flight flight =
          quickly(
              "orbit={radius_m: %s, inclination_deg: %s}".formatted(radius, inclination),
              "spacecraft.1.roe_m=" + Arrays.toString(from),
              "spacecraft.1.slot_roe_m=" + Arrays.toString(to),
              "control={law: roe, start_s: 200, transfer_s: %s}".formatted(seconds),
              "duration_s=" + (seconds + 3300),
              "scoring.hold_s=3000");
      double ratio = Gravity.EARTH_RADIUS / radius;
      ElementDrift drift =
          new ElementDrift()
              .set(n, Gravity.EARTH_J2 / 2 * ratio * ratio, Math.toRadians(inclination));
      double bound = lowerBound(drift, from, to, 200, 200 + seconds);
      String planned = flight.events("move-planned").get(0).text();
      worstPlan = Math.max(worstPlan, Double.parseDouble(planned.split(" ")[3]) / bound);
      worstFlight = Math.max(worstFlight, flight.metric("delta_v_mps") / bound);
      assertArrived(flight, 1.15 * bound);
      assertEquals(List.of(), flight.alarms());
    }
    System.out.printf(
        "Over the bound, at worst: planned %.4f, flown %.4f%n", worstPlan, worstFlight);
    assertTrue(worstPlan < 1.02, "planned " + worstPlan);
  }

  private static double[] elements(Random random) {
    return IntStream.range(0, RelativeElements.SIZE)
        .mapToDouble(i -> i == 0 ? 0 : Math.rint(random.nextDouble(-500, 500) * (i == 1 ? 4 : 1)))
        .toArray();
  }

  private static double lowerBound(
      ElementDrift drift, double[] from, double[] to, double start, double end) {
    RelativeElements work = new RelativeElements();
    FuelSolver solver = new FuelSolver(256);
    solver.begin(
        (time, effect) -> {
          for (int i = 0; i < effect.length; i++) {
            Vec3 impulse = new Vec3().setAxis(i % 3, 1);
            effect[i] =
                drift.response(drift.latitudeRate() * time, impulse, end - time, work).get(i / 3);
          }
        },
        start,
        end,
        Double.POSITIVE_INFINITY);
    RelativeElements drifted = drift.advance(new RelativeElements().set(from), end);
    solver.solve(new RelativeElements().set(to).subtract(drifted).toArray(new double[from.length]));
    while (!solver.step()) {
      // Each step is a small part of the work.
    }
    return solver.lowerBound();
  }

  private static void assertArrived(Flight flight, double mostDeltaV) {
    String seen = ClosingTable.of(flight.result()) + flight.alarms();
    assertTrue(flight.metric("shape_error_m") < WITHIN_TOLERANCE, seen);
    assertTrue(flight.metric("delta_v_mps") < mostDeltaV, seen);
  }

  /** reconfigure.yaml on ideal hardware and a tracker, in long cycles. */
  private static Flight quickly(String... changes) {
    Stream<String> cheap =
        Stream.of(
            "vehicle.hardware=ideal",
            "navigation=tracker",
            "cycle_hz=0.2",
            "duration_s=24000",
            "require=null");
    return Flights.fly(
        "reconfigure", Stream.concat(cheap, Stream.of(changes)).toArray(String[]::new));
  }
}
