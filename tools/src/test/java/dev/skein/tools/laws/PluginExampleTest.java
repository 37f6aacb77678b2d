package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/plugin with its own script, and flies it from the command line. */
class PluginExampleTest {
  private static final Path EXAMPLE = Flights.ROOT.resolve("examples/plugin");
  private static final Path SCENARIO = EXAMPLE.resolve("glide.yaml");

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException, InterruptedException {
    jar = folder.resolve("glide.jar");
    ProcessBuilder builder =
        new ProcessBuilder(
            EXAMPLE.resolve("build").toString(),
            jar.toString(),
            System.getProperty("java.class.path"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process build = builder.redirectErrorStream(true).start();
    String output = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, build.waitFor(), output);
  }

  @Test
  void theLawCruisesAtItsOwnKeysSpeedAndTheComponentReports() throws IOException {
    Path out = folder.resolve("run");
    Cli.run("run", SCENARIO, "--plugin", jar, "--out", out).assertStatus(0);

    String midway =
        Files.readAllLines(out.resolve("truth.csv")).stream()
            .filter(row -> row.startsWith("100.0,far,"))
            .findFirst()
            .orElseThrow();
    assertEquals(0.25, Double.parseDouble(midway.split(",", -1)[6]), 0.005);
    List<String> warned =
        Files.readAllLines(out.resolve("events.csv")).stream()
            .filter(row -> row.contains("over-budget"))
            .toList();
    assertEquals(1, warned.size());
    assertTrue(warned.get(0).contains(",far,warning,fuelGauge,"));
  }

  @Test
  void itsKeysAreCheckedLikeAnyOthers() {
    assertTrue(
        Cli.run("check", SCENARIO, "--plugin", jar, "--set", "control.cruse_mps=1")
            .assertStatus(2)
            .err()
            .contains("cruise_mps"));
    assertTrue(
        Cli.run("check", SCENARIO, "--plugin", jar, "--set", "control.response_s=0.1")
            .assertStatus(2)
            .err()
            .contains("raise it"));
  }

  @Test
  void withoutTheJarTheScenarioIsRefused() {
    Cli.run("check", SCENARIO).assertStatus(2);
  }
}
