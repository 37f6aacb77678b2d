package dev.skein.tools.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.hil.almanac.Almanac;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

class ExportTest {
  private static final Path QUICKSTART = Flights.ROOT.resolve("scenarios/quickstart.yaml");
  private static final Almanac ALMANAC = new Almanac(Optional.empty());

  /** The run crosses the leap second that ended 2016. */
  private static final String EPOCH = "2016-12-31T23:59:50.250Z";

  @TempDir static Path run;
  @TempDir Path out;

  @BeforeAll
  static void fly() {
    Cli.run(
            "run",
            QUICKSTART,
            "--out",
            run,
            "--record",
            "--set",
            "duration_s=20",
            "--set",
            "epoch=" + EPOCH,
            "--set",
            "require={}")
        .assertStatus(0);
  }

  @Test
  void orekitReadsAnOemBack() throws IOException {
    Cli export = Cli.run("export", run, "--format", "oem", "--out", out).assertStatus(0);
    assertEquals(3, export.out().lines().count());
    OemSegment segment =
        new ParserBuilder(withPointEarth())
            .buildOemParser()
            .parseMessage(new DataSource(out.resolve("left.oem").toFile()))
            .getSegments()
            .get(0);
    assertEquals("left", segment.getMetadata().getObjectName().toLowerCase(Locale.ROOT));
    assertEquals(ALMANAC.eme2000(), segment.getMetadata().getReferenceFrame().asFrame());
    List<TimeStampedPVCoordinates> states = segment.getData().getEphemeridesDataLines();
    assertEquals(21, states.size());
    for (int second = 0; second <= 20; second++) {
      TimeStampedPVCoordinates state = states.get(second);
      assertEquals(second, state.getDate().durationFrom(ALMANAC.date(Instant.parse(EPOCH))), 1e-12);
      assertEquals(0, state.getPosition().distance(truth(second, 8)), 1e-8);
      assertEquals(0, state.getVelocity().distance(truth(second, 11)), 1e-11);
    }
  }

  @Test
  void anotherRunCanStartFromAnExport() throws IOException {
    Cli.run("export", run, "--out", out).assertStatus(0);
    String scenario =
        "{format: 1, duration_s: 1, control: {law: none}, spacecraft: [{name: a, free_flying: true}]}";
    Vec3 start =
        Flights.parse(scenario, "orbit.file=" + out.resolve("left.oem"))
            .bench()
            .origin()
            .orElseThrow()
            .positionEci();
    assertEquals(0, truth(0, 8).distance(new Vector3D(start.x, start.y, start.z)), 1e-8);
  }

  @Test
  void replacesNothingUnlessForcedAndThenOnlyItsOwnFiles() {
    Cli.run("export", run, "--out", run).assertStatus(0);
    assertTrue(Cli.run("export", run, "--out", run).assertStatus(2).err().contains("--force"));
    Cli.run("export", run, "--out", run, "--force").assertStatus(0);
    assertTrue(Files.exists(run.resolve("truth.csv")));
  }

  @Test
  void refusesWhatHasNoOrbitBeforeWritingAnything() throws IOException {
    Path target = out.resolve("oem");
    assertTrue(
        Cli.run("export", out, "--out", target).assertStatus(2).err().contains("no truth.csv"));
    Files.writeString(out.resolve("scenario.yaml"), "spacecraft: [{name: a}]");
    Files.writeString(
        out.resolve("truth.csv"),
        Files.readString(run.resolve("truth.csv")).replace("left", "../up"));
    assertTrue(
        Cli.run("export", out, "--out", target).assertStatus(2).err().contains("deep space"));
    Files.copy(
        run.resolve("scenario.yaml"),
        out.resolve("scenario.yaml"),
        StandardCopyOption.REPLACE_EXISTING);
    assertTrue(
        Cli.run("export", out, "--out", target).assertStatus(2).err().contains("truth.csv:3"));
    assertFalse(Files.exists(target));
  }

  @Test
  void aRecordingBecomesNamedChannelsAndPackets() throws IOException {
    assertEquals(
        "",
        Cli.run("export", run.resolve("lead.skr"), "--format", "csv", "--out", out)
            .assertStatus(0)
            .err());
    assertEquals(2, last("lead-channels.csv", "affDriver.linksHeard"));
    assertEquals(20, last("lead-in-gnss.csv", "t_s"));
    assertEquals(Double.parseDouble(row(20, 0)[9]), last("lead-in-gnss.csv", "positionEci_y"));
    assertTrue(Files.readAllLines(out.resolve("lead-units.csv")).contains("gnss.positionEci_y,m"));
  }

  @Test
  void aCutRecordingGivesWhatItHas() throws IOException {
    byte[] whole = Files.readAllBytes(run.resolve("lead.skr"));
    Path cut = Files.write(out.resolve("cut.skr"), Arrays.copyOf(whole, whole.length * 3 / 4));
    assertTrue(Cli.run("export", cut, "--out", out).assertStatus(0).err().contains("is cut after"));
    assertEquals(14, last("lead-in-gyro.csv", "t_s"), 3);
  }

  private double last(String table, String column) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve(table));
    int index = List.of(lines.get(0).split(",")).indexOf(column);
    assertTrue(index >= 0, lines.get(0));
    return Double.parseDouble(lines.get(lines.size() - 1).split(",")[index]);
  }

  private static String[] row(int second, int craft) throws IOException {
    return Files.readAllLines(run.resolve("truth.csv")).get(1 + 3 * second + craft).split(",");
  }

  /** Three columns of truth.csv for the craft named left. */
  private static Vector3D truth(int second, int column) throws IOException {
    return new Vector3D(
        Arrays.stream(row(second, 1), column, column + 3)
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  /**
   * Orekit's parser asks its bodies for the centre's GM, which would need planetary ephemerides.
   */
  private static DataContext withPointEarth() {
    CelestialBody earth = answering(CelestialBody.class, Constants.EGM96_EARTH_MU);
    DataContext base = ALMANAC.context();
    return new CompositeDataContext(
        base.getTimeScales(),
        base.getFrames(),
        answering(CelestialBodies.class, earth),
        base.getGravityFields(),
        base.getGeoMagneticFields());
  }

  private static <T> T answering(Class<T> type, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> answer));
  }
}
