package dev.skein.tools.console;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChannelHistoryTest {
  @Test
  void aLateJoinerStartsWhereItJoinedAndASilenceIsAGap() {
    ChannelHistory history = new ChannelHistory(2, 3);
    assertEquals(0, history.series(1, 2).length);
    history.put(500, 1, 2, 7);
    history.put(502, 1, 2, 9);
    history.put(499, 1, 2, 5);
    assertEquals(500, history.oldest());
    assertArrayEquals(new float[] {7, Float.NaN, 9}, history.series(1, 2));
    assertEquals(Float.NaN, history.get(500, 0, 2));
  }

  @Test
  void theRingKeepsTheLastHourAndNothingOldShowsThroughAJump() {
    ChannelHistory history = new ChannelHistory(1, 1);
    IntStream.range(0, 10_000).forEach(slot -> history.put(slot, 0, 0, slot));
    float[] hour = history.series(0, 0);
    assertEquals(3600, hour.length);
    assertEquals(6400, hour[0]);
    assertEquals(9999, hour[3599]);

    history.put(1_000_000_000, 0, 0, 1);
    float[] jumped = history.series(0, 0);
    assertEquals(1, IntStream.range(0, 3600).filter(i -> !Float.isNaN(jumped[i])).count());
  }
}
