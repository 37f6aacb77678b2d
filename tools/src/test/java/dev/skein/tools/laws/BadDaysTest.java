package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each law does in particular when things go wrong. */
class BadDaysTest {
  private static final String LQG = Triangle.LAWS.get(3);

  @Test
  void aRebootedCraftDoesNotFlyTheRingsFirstLegAgain() {
    Flights.Flight flight =
        Flights.fly(
            "waypoints",
            "duration_s=35",
            "faults=[{kind: reboot, spacecraft: a, from_s: 20, until_s: 21}]");
    assertEquals(130, flight.assertPassed().truth("a", 22, "x_m"), 0.1);
  }

  @Test
  void theRingWaitsAtAWaypointForACraftThatIsLate() {
    Flights.Flight flight =
        Flights.fly(
            "waypoints", "faults=[{kind: actuators-off, spacecraft: b, from_s: 0, until_s: 15}]");
    assertTrue(flight.assertPassed().events("waypoint-passed").get(0).time() > 15);
  }

  @Test
  void theRingTurnsBackFromAHalfTurn() {
    Flights.fly("waypoints", "spacecraft[0].attitude_q=[1, 0, 0, 0]").assertPassed();
  }

  @Test
  void aRebootedHostTakesTheStructureBackWhereItWas() {
    Flights.Flight flight =
        Flights.fly(
            "interferometer",
            "duration_s=120",
            "faults=[{kind: reboot, spacecraft: a, from_s: 100, until_s: 105}]");
    assertEquals(1, flight.events("structure-recovered").size());
    assertTrue(flight.metric("tracking_error_m") < 4);
  }

  @Test
  void theStructureWaitsForASilentCraftAndThenGoesOn() {
    Flights.Flight flight =
        Flights.fly(
            "interferometer",
            "duration_s=150",
            "control.wait_s=40",
            "faults=[{kind: reboot, spacecraft: c, from_s: 0}]");
    assertEquals(0, flight.truth("a", 39, "y_m"), 1e-3);
    assertEquals(75, flight.truth("a", 150, "y_m"), 0.1);
  }

  @Test
  void aBrokenChainHoldsItsSlots() {
    Flights.Flight flight =
        Triangle.fly(
            Triangle.IN_ORBIT,
            Triangle.LAWS.get(2),
            "navigation=tracker",
            "faults=[{kind: reboot, spacecraft: a, from_s: 20}]");
    assertEquals("b", flight.events("chain-broken").get(0).spacecraft());
    assertEquals(-60, flight.truth("c", 600, "z_m"), 1e-3);
  }

  @Test
  void theLqgTeamKeepsOneFilterGoingOnAGoodCrosslink() {
    Flights.Flight flight =
        Triangle.fly(Triangle.IN_ORBIT, LQG, "control.start_s=60", "crosslink.delay_s=1")
            .assertPassed();
    assertEquals(List.of(), flight.alarms());
    assertEquals(3, flight.events("lqg-started").size());
  }

  @Test
  void theLqgFliesOnWhenEveryShareComesTooLate() {
    Flights.Flight flight =
        Triangle.fly(Triangle.IN_ORBIT, LQG, "crosslink.delay_s=2.5").assertPassed();
    assertEquals(3, flight.events("lqg-degraded").size());
  }

  @Test
  void theLqgHoldsAgainAfterCoastingOffASlotThatIsNoOrbit() {
    Flights.Flight flight =
        Triangle.fly(
                Triangle.IN_ORBIT,
                LQG,
                "duration_s=900",
                "control.windows_s=[[0, 300], [600, 900]]")
            .assertPassed();
    assertEquals(
        List.of(), flight.events("lqg-started").stream().filter(e -> e.time() > 60).toList());
    double n = Math.sqrt(3.986004418e14 / Math.pow(6978137, 3));
    assertEquals(60 * Math.cos(300 * n), flight.truth("a", 600, "z_m"), 0.1);
  }
}
