package dev.skein.tools.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A craft pushed out of the orbit's plane comes back through it half an orbit later. */
class ReturningPairTest {
  private static final double MEAN_MOTION = Math.sqrt(3.986004418e14 / 7e6) / 7e6;
  private static final String PUSHED =
      """
      format: 1
      duration_s: 3000
      cycle_hz: 1
      output_period_s: 100
      orbit: {radius_m: 7000000, inclination_deg: 50}
      navigation: {source: tracker}
      spacecraft:
        - {name: a}
        - {name: b, position_m: [0, 0, 0], velocity_mps: [0, 0, 0.05], slot_m: [0, 50, 0]}
      control: {law: none, keep_out_m: 10}
      faults: # or the guard would hold them apart
        - {kind: actuators-off, spacecraft: a, from_s: 0}
        - {kind: actuators-off, spacecraft: b, from_s: 0}
      """;

  @Test
  void aPairThatStartedTogetherIsWarnedOfWhenItReturns(@TempDir Path folder) throws IOException {
    Path scenario = Files.writeString(folder.resolve("pushed.yaml"), PUSHED);
    String said = Cli.run("run", scenario, "--out", folder.resolve("out")).assertStatus(0).out();
    assertEquals(timeAt(10), returned("inside the keep-out", said), 15);
    assertEquals(timeAt(1), returned("overlapping", said), 15);
  }

  /** By Clohessy and Wiltshire, who leave out the few seconds that J2 makes. */
  private static double timeAt(double distance) {
    return (Math.PI - Math.asin(distance * MEAN_MOTION / 0.05)) / MEAN_MOTION;
  }

  private static double returned(String state, String said) {
    String line = "warning  a and b started %1$s, parted, and were %1$s again at (\\S+) s";
    Matcher warning = Pattern.compile(line.formatted(state)).matcher(said);
    assertTrue(warning.find(), said);
    return Double.parseDouble(warning.group(1));
  }
}
