package dev.skein.tools.laws;

import java.util.regex.MatchResult;
import java.nio.file.Files;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import java.util.regex.Pattern;
import static org.junit.jupiter.api.Assertions.assertEquals;

class FiveLawsTest {
  private static final Pattern FLIGHT = Pattern.compile("(?m)^fly (\\w+) +(\\w+) +'(.*)'$");

  /** The very settings that the script flies. */
  static List<MatchResult> flights() throws IOException {
    List<MatchResult> flights = FLIGHT.matcher(Files.readString(Flights.ROOT.resolve("scripts/compare-laws"))).results().toList();
    assertEquals(5, flights.size());
    return flights;
  }

  @ParameterizedTest
  @MethodSource("flights")
  void eachLawFliesTheSharedTask(MatchResult flight) {
    Flights.fly("five-laws", "links=" + flight.group(2), "control={law: " + flight.group(1) + ", start_s: 60, " + flight.group(3) + "}").assertPassed();
  }
}
