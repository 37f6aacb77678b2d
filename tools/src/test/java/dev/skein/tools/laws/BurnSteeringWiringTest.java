package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.tools.flight.Flights;
import java.util.List;
import org.junit.jupiter.api.Test;

class BurnSteeringWiringTest {
  /** A slow lqg gets the component unasked, and its recordings and ground systems must not mind. */
  @Test
  void itShiftsNoApid() {
    Dictionary without = Flights.shipped("sparse-radar").dictionary();
    Dictionary with = Flights.shipped("sparse-radar", "control.period_s=600").dictionary();
    assertFalse(steersBurns(without));
    assertTrue(steersBurns(with));
    assertEquals(apids(without), apids(with));
  }

  private static boolean steersBurns(Dictionary dictionary) {
    return dictionary.components().stream().anyMatch(c -> c.name().equals("burnSteering"));
  }

  private static List<String> apids(Dictionary dictionary) {
    return dictionary.packets().stream().map(kind -> kind.apid() + " " + kind.name()).toList();
  }
}
