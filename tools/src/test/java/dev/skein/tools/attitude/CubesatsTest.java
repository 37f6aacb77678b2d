package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.api.Test;

class CubesatsTest {
  @Test
  void theyHoldTheirFormationOnTheirOwnLayout() {
    Flights.Flight flight = Flights.fly("cubesats").assertPassed();
    assertEquals(List.of(), flight.alarms());
    assertTrue(flight.metric("nav_nees") < 10);
  }
}
