package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.tools.flight.Flights.Flight;
import dev.skein.tools.flight.Flights.Raised;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandedFlightTest {
  private static List<String> modes(Flight flight, String craft) {
    return flight.events("mode").stream()
        .filter(event -> event.spacecraft().equals(craft))
        .map(event -> Math.round(event.time()) + " " + event.text().split(" ")[2])
        .toList();
  }

  @Test
  void aMovedSlotIsFlownToAndOutlivesAReboot() {
    Flight flight =
        Flights.fly(
                "quickstart",
                "duration_s=600",
                "crosslink.loss=0.1",
                "commands=[{at_s: 100, spacecraft: left, command: move-slot, args: {x_m: 10, y_m: -45, z_m: 25}}]",
                "faults=[{kind: reboot, spacecraft: left, from_s: 300, until_s: 310}]")
            .assertPassed();
    assertEquals(-45, flight.truth("left", 600, "y_m"), 0.01);
    assertEquals(-35, flight.truth("right", 600, "y_m"), 0.01);
  }

  @Test
  void slotsMovedJustBeforeTheyAreRepeatedOverflowNoQueue() {
    Flight flight =
        Flights.fly(
            Flights.parse(
                """
                format: 1
                duration_s: 3
                navigation: tracker
                spacecraft: [{name: a}, {name: b, position_m: [0, 50, 0], slot_m: [0, 50, 0]}]
                control: {law: consensus}
                commands:
                  - {at_s: 0.9, spacecraft: a, command: move-slot, args: {x_m: 0, y_m: 1, z_m: 0}}
                  - {at_s: 0.9, spacecraft: b, command: move-slot, args: {x_m: 0, y_m: 60, z_m: 0}}
                """));
    assertEquals(4, flight.events("slot-moved").size());
    assertEquals(List.of(), flight.alarms());
  }

  @Test
  void anAbortStopsAllThrustUntilTheGroundSaysOtherwise() {
    Flight flight =
        Flights.fly(
                "quickstart",
                "duration_s=600",
                "commands=[{at_s: 50, command: abort}, {at_s: 100, command: set-mode, args: {mode: formation}}]")
            .assertPassed();
    assertEquals(
        List.of("30 acquire", "30 formation", "50 safe", "100 acquire", "100 formation"),
        modes(flight, "left"));
    assertEquals(flight.truth("left", 51, "delta_v_mps"), flight.truth("left", 100, "delta_v_mps"));
  }

  @Test
  void aParameterChangesTheLawAndOutlivesAReboot() {
    Flight flight =
        Flights.fly(
            "quickstart",
            "duration_s=100",
            "links=chain",
            "spacecraft[2]=null",
            "commands=[{at_s: 1, command: set-parameter, args: {name: consensus.position_gain, value: 0.03}}]",
            "faults=[{kind: reboot, spacecraft: left, from_s: 10, until_s: 12}]");
    // A saturated link closes at atanh(kp / kv).
    assertEquals(0.5 * Math.log(1.1 / 0.9), flight.truth("left", 100, "vy_mps"), 1e-3);
    assertEquals(1, flight.events("parameter-restored").size());
  }

  @Test
  void aSwitchedLawTakesOver() {
    Flight flight =
        Flights.fly(
                "quickstart",
                "duration_s=500",
                "control={law: none, alternatives: [{law: consensus}]}",
                "commands=[{at_s: 60, command: switch-law, args: {law: consensus}}]")
            .assertPassed();
    assertEquals(0, flight.truth("left", 60, "delta_v_mps"));
  }

  @Test
  void anIsolatedSensorDropsTheCraftToAcquireUntilItIsRestored() {
    Flight flight =
        Flights.fly(
            "quickstart",
            "duration_s=120",
            "navigation=tracker",
            "commands=[{at_s: 40, spacecraft: left, command: isolate, args: {device: tracker, unit: 0}},"
                + " {at_s: 90, spacecraft: left, command: restore, args: {device: tracker, unit: 0}}]");
    assertEquals(
        List.of("30 acquire", "30 formation", "60 acquire", "90 formation"), modes(flight, "left"));
  }

  @Test
  void whatOnlyTheFlightSideCanJudgeIsRejectedThereWithItsReason() {
    Flight flight =
        Flights.fly(
            "quickstart",
            "duration_s=2",
            "commands=[{at_s: 1, spacecraft: lead, command: move-slot, args: {x_m: 0, y_m: 0, z_m: 1}},"
                + " {at_s: 1, spacecraft: left, command: isolate, args: {device: wheels, unit: 4}}]");
    assertEquals(
        List.of(
            "Rejected 'move-slot': the free flyer never translates",
            "Rejected 'isolate': wheels has units 0 to 3"),
        flight.events("command-rejected").stream().map(Raised::text).toList());
  }
}
