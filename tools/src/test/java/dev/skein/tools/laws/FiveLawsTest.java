package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class FiveLawsTest {
  private static final Pattern FLIGHT = Pattern.compile("(?m)^fly (\\w+) +(\\w+) +'(.*)'$");

  /** The very settings that the script flies. */
  static List<MatchResult> flights() throws IOException {
    List<MatchResult> flights =
        FLIGHT
            .matcher(Files.readString(Flights.ROOT.resolve("scripts/compare-laws")))
            .results()
            .toList();
    assertEquals(5, flights.size());
    return flights;
  }

  @ParameterizedTest
  @MethodSource("flights")
  void eachLawFliesTheSharedTask(MatchResult flight) {
    Flights.fly(
            "five-laws",
            "links=" + flight.group(2),
            "control={law: " + flight.group(1) + ", start_s: 60, " + flight.group(3) + "}")
        .assertPassed();
  }
}
