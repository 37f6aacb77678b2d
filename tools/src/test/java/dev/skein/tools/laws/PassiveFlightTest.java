package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.flight.Flights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Passive safety judged from the truth, and the faults of any-fault.yaml that it is there for. */
class PassiveFlightTest {
  private static final double RADIUS = 20;
  private static final double HORIZON = 240;
  private static final String CROSSING =
      "spacecraft=[{name: ref, free_flying: true}, {name: a, position_m: [2, -90, 5], slot_m: [0, 40, 0]}]";

  @Test
  void noCoastFromTheFlightComesNearTheFreeFlyer() {
    Flights.Flight flight = Flights.fly("any-fault", "duration_s=400", "scoring=null");
    for (String craft : List.of("a", "b", "c")) {
      assertTrue(nearestCoast(flight, craft, "ref", 0) > RADIUS, craft);
    }
  }

  @Test
  void withoutTheKeyOneDoes() {
    assertTrue(nearestCoast(quick("control.passive_s=0"), "c", "ref", 0) < RADIUS);
  }

  @ParameterizedTest
  @MethodSource("dev.skein.tools.laws.EveryLawTest#laws")
  @Tag("slow")
  void everyLawIsTakenPastTheFreeFlyer(String law) {
    String control = "control={" + law + ", start_s: 60, keep_out_m: 20, passive_s: 240}";
    Flights.Flight flight =
        quick(CROSSING, "links=full", control, "duration_s=1000", "navigation=tracker");
    assertTrue(nearestCoast(flight, "a", "ref", 0) > RADIUS);
    assertEquals(40, flight.truth("a", 1000, "y_m"), 0.1);
  }

  @Test
  @Tag("slow")
  void theRoeLawKeepsASafeHelixUnhindered() {
    Flights.Flight flight =
        Flights.fly(
            "helix",
            "duration_s=12000",
            "scoring=null",
            "spacecraft.deputy.roe_m=[0, 0, 0, 280, 0, 385]",
            "control.keep_out_m=100",
            "control.passive_s=17000");
    assertTrue(flight.metric("delta_v_mps") > 0.01);
    assertEquals(List.of(), flight.events("keep-out"));
  }

  @Test
  @Tag("slow")
  void itHoldsWithADelay() {
    Flights.Flight flight = quick(CROSSING, "links=full", "delay_cycles=3", "cycle_hz=10");
    assertTrue(nearestCoast(flight, "a", "ref", 0) > RADIUS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "faults=[{kind: actuators-off, spacecraft: a, from_s: 150}]; vehicle.hardware=flight",
        "commands=[{at_s: 150, spacecraft: a, command: abort}]",
        "faults=[{kind: tracker-outage, spacecraft: a, from_s: 140}]; navigation=tracker"
      })
  void aCraftThatCannotDodgeSaysSoAndIsKeptClearOf(String changes) {
    Flights.Flight flight = quick(changes.split("; ", -1));
    Flights.Raised said = flight.events("cannot-dodge").get(0);
    assertEquals("a", said.spacecraft());
    assertEquals(151, said.time(), 2);
    assertTrue(nearestCoast(flight, "b", "a", 180) > RADIUS);
  }

  /** A silent craft is given twice the room, which holds its neighbours off their slots. */
  @Test
  @Tag("slow")
  void theOthersReturnToTheirSlotsAfterALongReboot() {
    Flights.fly(
            "any-fault",
            "duration_s=900",
            "scoring={hold_s: 20, nav_from_s: 880}",
            "faults=[{kind: reboot, spacecraft: a, from_s: 569, until_s: 726}]")
        .assertPassed();
  }

  @Test
  void aCraftSaysWhenItsTankIsEmpty() {
    Flights.Flight flight =
        quick(
            "vehicle.hardware=flight",
            "spacecraft.a.vehicle={propellant_kg: 0.03}",
            "duration_s=150");
    assertEquals(
        flight.events("propellant-spent").get(0).time(),
        flight.events("cannot-dodge").get(0).time(),
        1);
  }

  /** The two that cross have no link, and the one that is cut off can still steer by its own. */
  @ParameterizedTest
  @CsvSource({"a, 50", "b, 50", "a, 150", "b, 150"})
  @Tag("slow")
  void aCraftThatIsCutOffCoastsAsTheOthersExpect(String craft, int from) {
    Flights.Flight flight =
        quick(
            "faults=[{kind: crosslink-outage, spacecraft: %s, from_s: %s}]".formatted(craft, from));
    assertEquals(
        List.of(craft),
        flight.events("keep-out-coast").stream().map(Flights.Raised::spacecraft).toList());
    assertTrue(flight.metric("min_separation_m") > RADIUS);
  }

  /** The links to c come up, so the law could steer, but a and b have never heard of each other. */
  @ParameterizedTest
  @CsvSource({"reboot, ref, 2.7", "crosslink-outage, b, 6.1"})
  @Tag("slow")
  void aFaultInTheFirstSecondsLeavesNobodySteeringBlind(String kind, String craft, double from) {
    String fault = "faults=[{kind: %s, spacecraft: %s, from_s: %s, until_s: 206}]";
    Flights.Flight flight =
        Flights.fly(
            "any-fault", "duration_s=230", "scoring=null", fault.formatted(kind, craft, from));
    assertEquals(50, flight.truth("b", 200, "z_m"), 5);
    assertTrue(flight.metric("min_separation_m") > RADIUS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spacecraft.c.velocity_mps=[-0.17, 0.5, 0] | spacecraft[3]: is not passively safe at the start
          control.passive_s=1500; spacecraft.a.slot_m=[0, 0, 40] | slot_m: is not passively safe
          spacecraft.c.slot_m=[0, 22, 0] | slot_m: is passively safe by only
          """)
  void checkWarns(String changes, String warning) {
    List<String> warnings = Flights.shipped("any-fault", changes.split("; ", -1)).warnings();
    assertTrue(warnings.stream().anyMatch(text -> text.contains(warning)), warnings::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          control.keep_out_m=null  | needs a distance to keep
          control.passive_s=200000 | is over 20 orbits
          orbit={semi_major_axis_m: 8000000, eccentricity: 0.05} | eccentricity of 0.05
          """)
  void checkRefuses(String change, String cause) {
    String refusal =
        assertThrows(SettingsException.class, () -> Flights.shipped("any-fault", change))
            .getMessage();
    assertTrue(refusal.contains("passive_s") && refusal.contains(cause), refusal);
  }

  private static Flights.Flight quick(String... changes) {
    Stream<String> quick =
        Stream.of("vehicle.hardware=ideal", "cycle_hz=5", "duration_s=400", "scoring=null");
    return Flights.fly(
        "any-fault", Stream.concat(quick, Arrays.stream(changes)).toArray(String[]::new));
  }

  /** Lets both craft fall freely from each second true state, in the inertial frame. */
  private static double nearestCoast(Flights.Flight flight, String one, String other, double from) {
    List<TruthRow> ones = rows(flight, one, from);
    List<TruthRow> others = rows(flight, other, from);
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ones.size(); i += 2) {
      Fall a = Fall.from(ones.get(i));
      Fall b = Fall.from(others.get(i));
      for (double t = 0; t < HORIZON; t += Fall.STEP) {
        a = a.next();
        b = b.next();
        nearest = Math.min(nearest, a.position.distance(b.position));
      }
    }
    assertTrue(Double.isFinite(nearest));
    return nearest;
  }

  private static List<TruthRow> rows(Flights.Flight flight, String craft, double from) {
    return flight.truth().stream()
        .filter(row -> row.spacecraft().equals(craft) && row.time() >= from)
        .toList();
  }

  /** Under J2, by the leapfrog rule, whose small error is the same for both craft. */
  private record Fall(Vector3D position, Vector3D velocity) {
    static final double STEP = 2;

    static Fall from(TruthRow row) {
      int x = TruthRow.COLUMNS.indexOf("eci_x_m");
      return new Fall(
          new Vector3D(Arrays.copyOfRange(row.values(), x, x + 3)),
          new Vector3D(Arrays.copyOfRange(row.values(), x + 3, x + 6)));
    }

    Fall next() {
      Vector3D r = position.add(STEP / 2, velocity);
      double central = -3.986004418e14 / (r.getNormSq() * r.getNorm());
      double j2 = 1.5 * 1.08263e-3 * 6378137.0 * 6378137.0 / r.getNormSq();
      double radial = central * (1 + j2 * (1 - 5 * r.getZ() * r.getZ() / r.getNormSq()));
      Vector3D gravity = new Vector3D(radial, r, 2 * central * j2 * r.getZ(), Vector3D.PLUS_K);
      Vector3D v = velocity.add(STEP, gravity);
      return new Fall(r.add(STEP / 2, v), v);
    }
  }
}
