package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

class TandemTest {
  @Test
  void closesFromWhereTheRealPairWas() {
    Flights.Flight flight = Flights.fly("tandem").assertPassed();
    Vec3 start =
        new Vec3(
            flight.truth("tandem-x", 0, "x_m"),
            flight.truth("tandem-x", 0, "y_m"),
            flight.truth("tandem-x", 0, "z_m"));
    assertEquals(369.826, start.norm(), 0.002);
    assertEquals(List.of(), flight.alarms());
  }
}
