package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Keys;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.yaml.YamlWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/plugin with its own script, and flies it from the command line. */
@Tag("slow")
class PluginExampleTest {
  private static final Path EXAMPLE = Flights.ROOT.resolve("examples/plugin");
  private static final Path SCENARIO = EXAMPLE.resolve("glide.yaml");
  private static final Path MAGNETOMETER = EXAMPLE.resolve("magnetometer.yaml");

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException, InterruptedException {
    jar = folder.resolve("glide.jar");
    Flights.buildExample(EXAMPLE, jar);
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

  /** The plan costs 1.067 m/s. With its burns held for whole periods, the flight costs 1.44. */
  @Test
  void theLawFollowsAPlanBetweenItsPeriods() throws IOException {
    Path scenario = folder.resolve("planned.yaml");
    Files.writeString(
        scenario,
        """
        format: 1
        duration_s: 560
        orbit: {radius_m: 6978137, inclination_deg: 51}
        spacecraft:
          - {name: ref, free_flying: true}
          - {name: a, position_m: [0, -100, 0], slot_m: [0, 150, 30]}
        links: full
        navigation: {source: tracker}
        control: {law: glide, start_s: 20, transfer_s: 500, period_s: 4}
        scoring: {hold_s: 5}
        require: {delta_v_mps: {max: 1.1}, shape_error_m: {max: 0.01}}
        """);
    Cli.run("run", scenario, "--plugin", jar, "--out", folder.resolve("planned")).assertStatus(0);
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

  /** Along a circular orbit, a dipole's field is B (-2 sin i sin u, sin i cos u, cos i) in LVLH. */
  @Test
  void theMagnetometerReadsADipoleAndTheRunReplays() throws IOException {
    Path out = folder.resolve("magnetometer");
    Cli.run("run", MAGNETOMETER, "--plugin", jar, "--out", out, "--record").assertStatus(0);

    double radius = 6_978_137;
    double strength = 7.6e15 / Math.pow(radius, 3);
    double meanMotion = Math.sqrt(3.986004418e14 / Math.pow(radius, 3));
    double i = Math.toRadians(60);
    StreamingStatistics errors = new StreamingStatistics();
    try (RecordingReader reader = RecordingReader.open(out.resolve("lead.skr"))) {
      String told = YamlWriter.write(Keys.asMapping(reader.header().configuration()));
      assertTrue(told.contains("bandwidth_radps") && !told.contains("noise_t"), told);
      FrameReader at = new FrameReader();
      Vec3 field = new Vec3();
      for (Frame frame = new Frame(); reader.next(frame); ) {
        for (at.start(frame); at.next(); ) {
          if (at.apid() == 0x180 && at.decode(fields -> fields.vector("field", "T", field))) {
            double u = Math.toRadians(30) + meanMotion * frame.cycle() / 10;
            errors.addValue(field.x + strength * 2 * Math.sin(i) * Math.sin(u));
            errors.addValue(field.y - strength * Math.sin(i) * Math.cos(u));
            errors.addValue(field.z - strength * Math.cos(i));
          }
        }
      }
    }
    // What is left is the scenario's noise, a thousandth of the field: each bound is four sigma.
    assertEquals(3 * 2001, errors.getN());
    assertEquals(0, errors.getMean(), 4 * 2e-8 / Math.sqrt(6003));
    assertEquals(2e-8, errors.getStandardDeviation(), 4 * 2e-8 / Math.sqrt(2 * 6003));

    Cli.run("replay", out.resolve("deputy.skr"), "--plugin", jar).assertStatus(0);
    Cli.run("replay", out.resolve("deputy.skr")).assertStatus(2);
  }

  @Test
  void theReplacedControllerIsCriticallyDamped() throws IOException {
    Path out = folder.resolve("pd");
    Cli.run("run", MAGNETOMETER, "--plugin", jar, "--out", out, "--set", "vehicle.hardware=ideal")
        .assertStatus(0);
    List<String> rows = Files.readAllLines(out.resolve("truth.csv"));
    int wz = List.of(rows.get(0).split(",", -1)).indexOf("wz_radps");
    for (int t : new int[] {10, 20, 40}) {
      // The derivative of e(t) = e(0) (1 + w t) exp(-w t). The loop lags by a cycle and a half.
      double rate = -Math.toRadians(2) * 0.01 * t * Math.exp(-0.1 * t);
      assertEquals(
          rate, cell(rows, t + ".0,deputy,", wz) - cell(rows, t + ".0,lead,", wz), 0.05 * -rate);
    }
  }

  private static double cell(List<String> rows, String start, int column) {
    String row = rows.stream().filter(each -> each.startsWith(start)).findFirst().orElseThrow();
    return Double.parseDouble(row.split(",", -1)[column]);
  }

  @Test
  void aDevicesKeysAreCheckedAndInTheSchema() {
    String misspelt =
        Cli.run("check", MAGNETOMETER, "--plugin", jar, "--set", "devices.magnetometer.nose_t=0")
            .assertStatus(2)
            .err();
    assertTrue(misspelt.contains("noise_t"), misspelt);
    String missing = Cli.run("check", MAGNETOMETER).assertStatus(2).err();
    assertTrue(missing.contains("--plugin"), missing);
    String schema = Cli.run("schema", "--plugin", jar).assertStatus(0).out();
    assertTrue(schema.contains("\"noise_t\"") && schema.contains("\"bandwidth_radps\""));
  }

  @Test
  void withoutTheJarTheScenarioIsRefused() {
    Cli.run("check", SCENARIO).assertStatus(2);
  }
}
