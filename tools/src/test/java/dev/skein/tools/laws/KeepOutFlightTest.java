package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Flights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeepOutFlightTest {
  private static final String FREE_FLYER = "{name: ref, free_flying: true}";

  @Test
  void theSwapGoesRound() {
    Flights.Flight flight = Flights.fly("swap").assertPassed();
    assertEquals(2, flight.events("keep-out").size());
    assertEquals(2, flight.events("keep-out-clear").size());
  }

  @Test
  void withNoGuardTheSwapCollides() {
    assertTrue(quickSwap("control={law: consensus, start_s: 60}").metric("min_separation_m") < 2);
  }

  @Test
  void aPairWithNoLinkIsKeptApartOnABadCrosslink() {
    quickSwap("links=[[ref, a], [ref, b]]", "crosslink={loss: 0.2, delay_s: 1}").assertPassed();
  }

  @Test
  void aCraftGoesRoundTheFreeFlyer() {
    quickSwap(
            "spacecraft=["
                + FREE_FLYER
                + ", {name: a, position_m: [0, 0, 60], slot_m: [0, 0, -60]}]")
        .assertPassed();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reboot", "crosslink-outage", "aff-outage"})
  void aCraftThatFailsOnTheWayIsAvoided(String kind) {
    quickSwap(
            "duration_s=1500",
            "faults=[{kind: " + kind + ", spacecraft: b, from_s: 150, until_s: 400}]")
        .assertPassed();
  }

  @ParameterizedTest
  @MethodSource("dev.skein.tools.laws.EveryLawTest#laws")
  void everyLawIsTakenRound(String law) {
    quickSwap(
            "links=full",
            "cycle_hz=2",
            "duration_s=700",
            "control={" + law + ", start_s: 60, keep_out_m: 20}")
        .assertPassed();
  }

  @Test
  void itActsInSafeMode() {
    Flights.Flight flight =
        quickSwap(
            "duration_s=400",
            "spacecraft=["
                + FREE_FLYER
                + ", {name: a, position_m: [0, 0, 80], velocity_mps: [0, 0, -0.5]}]",
            "commands=[{at_s: 1, spacecraft: a, command: abort}]");
    assertEquals(20.5, flight.metric("min_separation_m"), 0.5);
  }

  @Test
  void aHarmlessFlightIsTheSameToTheBit() {
    String law = Triangle.LAWS.get(0);
    Flights.Flight guarded = Triangle.fly(Triangle.IN_ORBIT, law, "control.keep_out_m=20");
    Flights.Flight bare = Triangle.fly(Triangle.IN_ORBIT, law);
    assertArrayEquals(
        bare.truth().get(bare.truth().size() - 1).values(),
        guarded.truth().get(guarded.truth().size() - 1).values());
    assertEquals(List.of(), guarded.events("keep-out"));
  }

  private static Flights.Flight quickSwap(String... changes) {
    Stream<String> quick =
        Stream.of("vehicle.hardware=ideal", "cycle_hz=4", "duration_s=1000", "scoring.hold_s=30");
    return Flights.fly("swap", Stream.concat(quick, Arrays.stream(changes)).toArray(String[]::new));
  }
}
