package dev.skein.fsw.link;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SilenceWatchTest {
  /** A look each 0.1 s hears something (h) or nothing (.), then waits, asks or gives up. */
  @ParameterizedTest
  @CsvSource({
    "1000, h.........., WWWAWWWWWWG",
    "1000, .........h........., WWAWWWWWWWWWAWWWWWW",
    "1000, ..h..h..h..h, WWWWWWWWWWWW",
    "1210, ............., WWWAWWWWWWWWG"
  })
  void asksEarlyAndGivesUpOnlyAfterTheWholeLimit(long limitMillis, String looks, String steps) {
    SilenceWatch watch = new SilenceWatch(Duration.ofMillis(limitMillis), Duration.ofMillis(100));
    assertEquals(
        steps,
        looks
            .chars()
            .mapToObj(look -> watch.look(look == 'h').name().substring(0, 1))
            .collect(Collectors.joining()));
  }
}
