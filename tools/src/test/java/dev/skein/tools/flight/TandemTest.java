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
    for (int time = 12_000; time <= 18_000; time += 20) {
      double radial = flight.truth("tandem-x", time, "x_m");
      assertEquals(200, Math.hypot(radial, flight.truth("tandem-x", time, "z_m")), 6);
    }
    assertEquals(List.of(), flight.alarms());
  }
}
