package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.gnc.guidance.transfer.PlannedMove;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioPlans;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransferFlightTest {
  private static final String RELAY = "law: relay, kp: 2.5e-3, kd: 0.09";
  private static final String ORBIT = "orbit={radius_m: 6978137, inclination_deg: 97.8}";
  private static final String J2 = "environment.gravity=j2";
  private static final String TRACKER = "navigation.source=tracker";
  private static final String FREE_FLYER = "{name: ref, free_flying: true}";

  private static final String PAIR =
      """
      format: 1
      duration_s: 430
      cycle_hz: 2
      spacecraft:
        - {name: ref, free_flying: true}
        - {name: a, position_m: [0, -100, 0], slot_m: [0, -150, 60]}
        - {name: b, position_m: [0, -200, 0], slot_m: [0, -300, -20]}
      links: full
      scoring: {hold_s: 5}
      require: {shape_error_m: {max: 0.05}}
      """;

  /** The moves begin at 20 s and arrive at 420 s. */
  private static Scenario scenario(String law, String... changes) {
    return Flights.parse(PAIR + "control: {" + law + ", start_s: 20, transfer_s: 400}\n", changes);
  }

  private static double bound(Scenario scenario) {
    return ScenarioPlans.of(scenario).stream().mapToDouble(PlannedMove::lowerBound).sum();
  }

  private static Flights.Flight assertFlownNearItsBound(Scenario scenario) {
    Flights.Flight flight = Flights.fly(scenario).assertPassed();
    assertEquals(1.07, flight.metric("delta_v_mps") / bound(scenario), 0.08);
    return flight;
  }

  static Stream<String> laws() {
    return Stream.concat(
        Stream.of("law: consensus, position_gain: 0.002, velocity_gain: 0.03"),
        Triangle.LAWS.stream());
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyLawFollowsThePlanWithADelayAndLoss(String law) {
    assertFlownNearItsBound(scenario(law, ORBIT, J2, "delay_cycles=2", "crosslink.loss=0.1"));
  }

  @Test
  void aCraftThatRebootsPlansAgainForTheSameArrival() {
    Flights.Flight flight =
        assertFlownNearItsBound(
            scenario(RELAY, "faults=[{kind: reboot, spacecraft: b, from_s: 150, until_s: 180}]"));
    List<Flights.Raised> plans =
        flight.events("transfer-planned").stream().filter(e -> e.spacecraft().equals("b")).toList();
    assertEquals(2, plans.size());
    plans.forEach(plan -> assertTrue(plan.text().endsWith("arrives at 420 s"), plan.text()));
  }

  /** The first command comes in a coast, and the second in a burn. */
  @ParameterizedTest
  @ValueSource(ints = {200, 30})
  void aMoveCommandedDuringAMoveCostsWhatWasShown(int at) {
    Scenario scenario =
        scenario(
            RELAY,
            TRACKER,
            "duration_s=" + (at + 410),
            "vehicle.max_force_n=2",
            "spacecraft=["
                + FREE_FLYER
                + ", {name: a, position_m: [0, 50, 0], slot_m: [0, 250, 0]}]",
            "commands=[{at_s: "
                + at
                + ", spacecraft: a, command: move-slot, args: {x_m: 0, y_m: 400, z_m: 0}}]");
    List<PlannedMove> moves = ScenarioPlans.of(scenario);
    assertEquals(List.of(true, false), moves.stream().map(PlannedMove::cutShort).toList());
    double shown = moves.stream().mapToDouble(PlannedMove::cost).sum();
    double flown = Flights.fly(scenario).assertPassed().metric("delta_v_mps");
    assertEquals(1, flown / shown, 0.05);
    assertTrue(bound(scenario) < flown);
  }

  @Test
  void aCraftOnItsSlotHoldsItUntilACommandMovesIt() {
    Flights.Flight flight =
        assertFlownNearItsBound(
            scenario(
                RELAY,
                TRACKER,
                "duration_s=510",
                "spacecraft=["
                    + FREE_FLYER
                    + ", {name: a, position_m: [0, 50, 0], slot_m: [0, 50, 0]}]",
                "commands=[{at_s: 100, spacecraft: a, command: drift-slot, args: {x_m: 0, y_m: 150,"
                    + " z_m: 0, vx_mps: 0.05, vy_mps: 0, vz_mps: 0}}]"));
    assertEquals(1, flight.events("transfer-planned").size());
    assertEquals(50, flight.truth("a", 100, "y_m"), 0.01);
    assertEquals(100, flight.truth("a", 302, "y_m"), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "control.slot_frame=inertial",
        "spacecraft=["
            + FREE_FLYER
            + ", {name: a, along_track_m: -300, slot_roe_m: [0, 0, 0, 200, 0, 200]}]",
        "vehicle.max_force_n=0.4"
      })
  void slotsThatMoveAndWeakThrustAreServed(String change) {
    assertEquals(
        List.of(), assertFlownNearItsBound(scenario(RELAY, ORBIT, J2, TRACKER, change)).alarms());
  }

  /** The law is far too soft to make up for the thrust alone. */
  @Test
  void aThrustErrorIsMendedByNewPlans() {
    Flights.Flight flight =
        Flights.fly(
            scenario("law: relay, kp: 1.0e-6, kd: 1.0e-3", TRACKER, "vehicle.truth.mass_kg=110"));
    assertTrue(flight.events("transfer-planned").size() > 2);
    assertTrue(flight.metric("shape_error_m") < 1.5, "with one plan it is 10 m");
  }

  @Test
  void aMoveThatIsTooQuickForTheThrustArrivesLateAndSaysSo() {
    Scenario scenario = scenario(RELAY, TRACKER, "vehicle.max_force_n=0.28", "duration_s=600");
    assertTrue(scenario.warnings().get(0).contains("is too short for the thrust of b"));
    assertEquals(
        "b", assertFlownNearItsBound(scenario).events("transfer-late").get(0).spacecraft());
  }

  @Test
  void aSwapThroughTheMiddleIsPlannedRoundWithTheGuardSilent() {
    Flights.Flight flight = Flights.fly(swap("control.keep_out_m=20")).assertPassed();
    assertEquals(List.of(), flight.alarms());
    assertTrue(flight.metric("min_separation_m") > 22);
    assertTrue(Flights.fly(swap()).metric("min_separation_m") < 1);
  }

  /** Each plans with no word of the other, so the two plans meet. */
  @Test
  void aCraftThatHasNotHeardOfAPlanYieldsWhenItDoes() {
    Flights.Flight flight =
        Flights.fly(
                swap(
                    "control.keep_out_m=20",
                    "faults=[{kind: crosslink-outage, spacecraft: b, from_s: 15, until_s: 60}]"))
            .assertPassed();
    assertEquals(
        List.of("b"),
        flight.events("transfer-yields").stream().map(Flights.Raised::spacecraft).toList());
    assertEquals(List.of(), flight.events("keep-out"));
  }

  @Test
  void aPassivelySafePlanNeedsNoGuard() {
    Flights.Flight flight =
        Flights.fly(
                scenario(
                    RELAY,
                    TRACKER,
                    "duration_s=1030",
                    "control={"
                        + RELAY
                        + ", start_s: 20, transfer_s: 1000, keep_out_m: 20, passive_s: 120}",
                    "spacecraft=["
                        + FREE_FLYER
                        + ", {name: a, position_m: [0, -100, 0], slot_m: [0, 150, 0]}]"))
            .assertPassed();
    assertEquals(List.of(), flight.alarms());
  }

  /** Each starts on the other's slot, and must not take the other to be there already. */
  @Tag("slow")
  @Test
  void twoCraftUnderTheRoeLawSwapRoundEachOther() {
    Scenario scenario =
        scenario(
            "law: roe",
            ORBIT,
            J2,
            TRACKER,
            "cycle_hz=1",
            "duration_s=6200",
            "control={law: roe, start_s: 120, transfer_s: 5900, keep_out_m: 45}",
            "require={shape_error_m: {max: 10}, min_separation_m: {min: 45}, delta_v_mps: {max: 0.15}}",
            "spacecraft=["
                + FREE_FLYER
                + ", {name: a, along_track_m: 200, slot_roe_m: [0, 300, 0, 0, 0, 0]}"
                + ", {name: b, along_track_m: 300, slot_roe_m: [0, 200, 0, 0, 0, 0]}]");
    assertEquals(List.of(), Flights.fly(scenario).assertPassed().events("keep-out"));
  }

  private static Scenario swap(String... changes) {
    String craft =
        "spacecraft=["
            + FREE_FLYER
            + ", {name: a, position_m: [0, 100, 0], slot_m: [0, 200, 0]}"
            + ", {name: b, position_m: [0, 200, 0], slot_m: [0, 100, 0]}]";
    return scenario(
        RELAY, Stream.concat(Stream.of(TRACKER, craft), Stream.of(changes)).toArray(String[]::new));
  }

  @Tag("slow")
  @Test
  void theShippedSquareMeetsItsRequirements() {
    assertEquals(List.of(), Flights.fly("leo-square-planned").assertPassed().alarms());
  }

  static IntStream moves() {
    return IntStream.range(0, Integer.getInteger("skein.moves", 3));
  }

  /** Give {@code -Dskein.moves=50} for more, and a line for each. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("moves")
  void aRandomMoveIsPlannedAndFlownNearItsLowerBound(int seed) {
    Random random = new Random(1000003L * seed + 17);
    int seconds = 1000 + random.nextInt(7000);
    Scenario scenario =
        scenario(
            RELAY,
            J2,
            "cycle_hz=1",
            "orbit={radius_m: "
                + (6.8e6 + 1e6 * random.nextDouble())
                + ", inclination_deg: "
                + random.nextInt(100)
                + "}",
            "control.transfer_s=" + seconds,
            "duration_s=" + (seconds + 26),
            "vehicle.max_force_n=" + (2 + random.nextInt(9)),
            "spacecraft=["
                + FREE_FLYER
                + ", {name: a, position_m: "
                + place(random)
                + ", slot_m: "
                + place(random)
                + "}]");
    PlannedMove plan = ScenarioPlans.of(scenario).get(0);
    double planned = plan.cost() / plan.lowerBound();
    double flown = Flights.fly(scenario).assertPassed().metric("delta_v_mps") / plan.lowerBound();
    if (System.getProperty("skein.moves") != null) {
      System.out.printf(
          Locale.ROOT,
          "move %d: bound %.3f m/s, planned %.4f, flown %.4f%n",
          seed,
          plan.lowerBound(),
          planned,
          flown);
    }
    assertEquals(1.01, planned, 0.01);
    assertTrue(flown < 1.15, "flown for " + flown + " times the bound");
  }

  private static String place(Random random) {
    return random.doubles(3, -500, 500).boxed().toList().toString();
  }
}
