package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Flights.Flight;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadDayTest {
  @Test
  void theFormationComesThroughAndEachFaultIsNamedInTime() {
    Flight flight = Flights.fly("bad-day").assertPassed();
    Map.of(
            "cycle-slip",
            600,
            "range-outlier",
            750,
            "aff-outage",
            900,
            "star-tracker-outage",
            1200,
            "crosslink-outage",
            1600,
            "wheel-dead",
            1900,
            "thruster-stuck-open",
            2100,
            "reboot",
            2530)
        .forEach(
            (fault, from) -> assertEquals(from + 6, flight.events(fault).get(0).time(), 6, fault));
    assertEquals(List.of(), flight.alarms().stream().filter(alarm -> alarm.time() < 600).toList());
  }

  @Test
  void aSilentNeighbourIsLeftToDriftAndThenTakenBack() {
    Flight flight =
        Flights.fly(
                "quickstart",
                "duration_s=1100",
                "faults=[{kind: reboot, spacecraft: left, from_s: 300, until_s: 700}]")
            .assertPassed();
    assertTrue(Math.abs(flight.truth("left", 700, "z_m") - 20) > 1);
    assertEquals(-20, flight.truth("right", 700, "z_m"), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reboot", "crosslink-outage", "aff-outage", "gnss-outage"})
  void theFreeFlyerCanFailToo(String kind) {
    Flight flight =
        Flights.fly(
                "quickstart",
                "duration_s=600",
                "vehicle.hardware=flight",
                "faults=[{kind: " + kind + ", spacecraft: lead, from_s: 300, until_s: 400}]")
            .assertPassed();
    assertFalse(flight.events(kind).isEmpty());
  }
}
