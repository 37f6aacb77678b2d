package dev.skein.fsw.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.skein.fsw.settings.Keys;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What would leave a run's folder unreadable is refused before the run. */
class PlantSpecTest {
  @Test
  void twoMetricsCannotShareAKey() {
    PlantSpec plant =
        PlantSpec.of(
            Keys.of(),
            (scenario, run) -> {
              throw new AssertionError("No run is started");
            });
    MetricSpec inDegrees = new MetricSpec("rate", "deg/s");
    MetricSpec inRadians = new MetricSpec("rate", "rad/s");
    assertEquals(
        "Two metrics have the key rate; give one of them another",
        assertThrows(IllegalArgumentException.class, () -> plant.withMetrics(inDegrees, inRadians))
            .getMessage());
  }

  @Test
  void eachColumnHasANameOfItsOwn() {
    for (String second : List.of("q", "t_s", "spacecraft", "")) {
      assertEquals(
          "Each column of the table body needs a name of its own, and they are [t_s, spacecraft, q, "
              + second
              + "]",
          assertThrows(IllegalArgumentException.class, () -> Table.of("body", "q", second))
              .getMessage());
    }
    assertEquals(List.of("t_s", "spacecraft", "q", "Q"), Table.of("body", "q", "Q").header());
  }
}
