package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.tools.flight.Flights;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every law must come through. */
class EveryLawTest {
  private static final String LAWS = "laws";

  static List<String> laws() {
    return Triangle.LAWS;
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void withNoFreeFlyer(String law) {
    for (String space : List.of(Triangle.IN_ORBIT, Triangle.DEEP_SPACE)) {
      Triangle.fly(
              space, law, "navigation=tracker", "spacecraft[0]={name: ref, position_m: [3, 4, 5]}")
          .assertPassed();
    }
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void aboutAFreeFlyerThatDriftsInDeepSpace(String law) {
    String drifting =
        "spacecraft[0]={name: ref, free_flying: true, position_m: [3, 0, 1], velocity_mps: [0.01, 0, 0], slot_m: [0, 5, 0]}";
    for (String source : List.of("tracker", "aff")) {
      Triangle.fly(Triangle.DEEP_SPACE, law, "navigation=" + source, drifting).assertPassed();
    }
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void engagedLateOnASlowAndLossyCrosslink(String law) {
    Triangle.fly(
            Triangle.IN_ORBIT, law, "control.start_s=100.5", "crosslink={loss: 0.3, delay_s: 1}")
        .assertPassed();
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void throughRebootsAndAnOutage(String law) {
    Triangle.fly(
            Triangle.IN_ORBIT,
            law,
            "faults=[{kind: reboot, spacecraft: a, from_s: 50, until_s: 80},"
                + " {kind: reboot, spacecraft: ref, from_s: 150, until_s: 170},"
                + " {kind: crosslink-outage, spacecraft: b, from_s: 220, until_s: 280}]")
        .assertPassed();
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void switchedToInFlightAndThenGivenANewSlot(String law) {
    String name = law.substring("law: ".length(), law.indexOf(','));
    String switches =
        Stream.of("ref", "a", "b", "c")
            .map(
                craft ->
                    "{at_s: 31, spacecraft: "
                        + craft
                        + ", command: switch-law, args: {law: "
                        + name
                        + "}}, ")
            .collect(Collectors.joining());
    Flights.Flight flight =
        Triangle.fly(
            Triangle.IN_ORBIT,
            "law: none, alternatives: [{" + law + "}]",
            "commands=["
                + switches
                + "{at_s: 200, spacecraft: b, command: move-slot, args: {x_m: 20, y_m: -220, z_m: 0}}]");
    assertEquals(20, flight.assertPassed().truth("b", 600, "x_m"), 0.02);
  }
}
