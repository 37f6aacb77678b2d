package dev.skein.hil.orbit;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.almanac.Almanac;
import dev.skein.hil.bench.Scenarios;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.Frame;
import org.orekit.frames.Predefined;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.utils.PVCoordinates;

class OrbitFilesTest {
  private static final Instant NOON = Instant.parse("2026-02-01T12:00:00Z");
  private static final Almanac ALMANAC = new Almanac(Optional.empty());
  private static final Path SAMPLES = Scenarios.samples().resolve("orbits");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "circle.oem, 0",
    "circle.oem, 181",
    "circle.oem, 555",
    "circle.oem, 720",
    "circle.oem.xml, 181",
    "circle.opm, 0",
    "circle.opm, -9000",
    "circle.opm.xml, 86400"
  })
  void givesTheCircleAtAnyEpoch(String file, long seconds) {
    Readings.Reading read =
        Readings.read(
            SAMPLES.resolve(file), "", seconds == 0 ? "" : NOON.plusSeconds(seconds).toString());
    assertEquals(NOON.plusSeconds(seconds), read.epoch());
    assertNear(circle(seconds).getPosition(), read.position(), 2e-3);
    assertNear(circle(seconds).getVelocity(), read.velocity(), 2e-6);
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @CsvSource({"TAI, -37", "GPS, -18", "TT, -69.184"})
  void turnsATimeSystemIntoUtc(String system, double offset) throws IOException {
    Instant epoch = Readings.read(edited("circle.opm", "UTC", system)).epoch();
    assertEquals(NOON.plusMillis(Math.round(offset * 1000)), epoch);
  }

  @ParameterizedTest
  @CsvSource({
    "ICRF, GCRF",
    "J2000, EME2000",
    "TEME, TEME",
    "TOD, TOD_CONVENTIONS_2010_SIMPLE_EOP",
    "MOD, MOD_CONVENTIONS_2010",
    "ITRF-93, ITRF_CIO_CONV_2010_SIMPLE_EOP",
    "itrf2020, ITRF_CIO_CONV_2010_SIMPLE_EOP"
  })
  void turnsAFrameIntoEme2000(String name, Predefined same) throws IOException {
    Frame frame = ALMANAC.context().getFrames().getFrame(same);
    PVCoordinates expected =
        frame
            .getTransformTo(ALMANAC.eme2000(), ALMANAC.date(NOON))
            .transformPVCoordinates(circle(0));
    Readings.Reading read = Readings.read(edited("circle.opm", "EME2000", name));
    // The ITRF's versions differ from each other by centimetres.
    assertNear(expected.getPosition(), read.position(), name.matches("(?i)ITRF.*") ? 0.5 : 1e-6);
    assertNear(expected.getVelocity(), read.velocity(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SAMPLE TWO", "sample  two", "90002", "090002"})
  void choosesAnElementSetByNameOrNumber(String object) throws IOException {
    List<String> lines = Files.readAllLines(SAMPLES.resolve("pair.tle"));
    TLE set = new TLE(lines.get(4), lines.get(5), ALMANAC.scales().getUTC());
    Vector3D expected =
        TLEPropagator.selectExtrapolator(set, ALMANAC.context().getFrames().getTEME())
            .getPosition(set.getDate(), ALMANAC.eme2000());
    assertNear(expected, Readings.read(SAMPLES.resolve("pair.tle"), object, "").position(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pair.tle | (?m)^SAMPLE.*\\n | ''
          pair.tle | SAMPLE | 0 SAMPLE
          pair.tle | (?m)(?<=^.{68}).$ | ''
          pair.tle | (?m)^ | '  '
          pair.tle | (?m)$ | '   '
          circle.oem | (?m)(?<=^2026.{80,200})$ | ' 0 0 0'
          circle.oem | 7000.000000000 | 7.0D+03
          circle.oem | EARTH | Earth
          circle.opm | 7000.000000000 .km. | 7e6 [m]
          circle.opm | 2026-02-01T | 2026-032T
          circle.opm | (?s)(\\n)(OBJECT_NAME.*UTC) | $1META_START$1$2$1META_STOP
          circle.opm.xml | <opm | <opm xmlns="urn:ccsds:schema:ndmxml"
          """)
  void anotherSpellingGivesTheSameState(String file, String pattern, String replacement)
      throws IOException {
    String object = file.endsWith(".tle") ? "90001" : "";
    assertEquals(
        Readings.read(SAMPLES.resolve(file), object, ""),
        Readings.read(edited(file, pattern, replacement), object, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair.tle", "circle.oem", "circle.oem.xml", "circle.opm"})
  void aFileSavedOnWindowsGivesTheSameState(String file) throws IOException {
    Path saved = folder.resolve("saved.txt");
    String text = Files.readString(SAMPLES.resolve(file)).replace("\n", "\r\n\r\n");
    Files.writeString(saved, "\uFEFF" + text, StandardCharsets.UTF_16LE);
    assertEquals(
        Readings.read(SAMPLES.resolve(file), "SAMPLE ONE", ""),
        Readings.read(saved, "SAMPLE ONE", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pair.tle | 97.5000 | 97.6000 | :2: line 2 of this element set fails its checksum
          pair.tle | ' +' | ' ' | characters, not 69
          pair.tle | (?m)^2 90001.* | '' | :2: is half of an element set
          pair.tle | ONE | THREE | it has 'SAMPLE THREE' or '90001', 'SAMPLE TWO'
          pair.tle | TWO | ONE | is the name of 2 objects
          circle.oem | EARTH | MOON | :9: the centre is 'MOON'
          circle.oem | UTC | MRT | the time system 'MRT'
          circle.oem | EME2000 | RTN | the frame 'RTN'
          circle.oem | 7000.0+ | 7000,0 | is not a number
          circle.oem | 7000.0+ | NaN | is not a number
          circle.oem | 7000.0+ | '' | six numbers
          circle.oem | T12:02 | T12:62 | is not a time
          circle.oem | REF_FRAME.* | '' | REF_FRAME is missing
          circle.oem | CCSDS_OEM | CCSDS_OCM | is not a TLE, OMM, OEM or OPM
          circle.opm | 7000.0+ | 7000000 | must be km
          circle.opm | 7000.0+ | 7 | inside the Earth
          circle.opm | km] | ft] | the unit 'ft'
          circle.opm | MASS | X | X is given twice
          circle.opm.xml | </body> | '' | is not well-formed XML
          circle.opm.xml | <Y .* | '' | Y is missing
          circle.opm.xml | <opm ([^>]*)> | <!DOCTYPE opm [<!ENTITY e "x">]><opm $1>&e; | is not well-formed XML
          """)
  void refusesWithTheLineAndCause(String file, String pattern, String replacement, String message)
      throws IOException {
    Path broken = edited(file, pattern, replacement);
    assertRefused(message, () -> Readings.read(broken, "SAMPLE ONE", ""));
  }

  @Test
  void saysWhenAFileDoesNotReachTheEpoch() {
    assertRefused(
        "runs from 2026-02-01T12:06:00Z to 2026-02-01T12:12:00Z",
        () -> Readings.read(SAMPLES.resolve("circle.oem"), "", "2026-02-01T12:12:01Z"));
    assertRefused("30 days", () -> Readings.read(SAMPLES.resolve("circle.opm"), "", "2026-04-01"));
    List<String> stale =
        Readings.read(SAMPLES.resolve("pair.tle"), "90001", "2026-04-01T12:00").warnings();
    assertTrue(stale.size() == 1 && stale.get(0).contains("is 59 days from"), stale::toString);
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
    Random random = new Random(5);
    String symbols = " \n=<>[]{},\"-.0179eTZ/:";
    Path damaged = folder.resolve("damaged");
    List<String> names =
        List.of(
            "circle.oem",
            "circle.opm",
            "circle.oem.xml",
            "pair.tle",
            "trio.omm",
            "trio.omm.json",
            "trio.omm.csv");
    int refused = 0;
    for (int trial = 0; trial < 560; trial++) {
      String name = names.get(trial % names.size());
      StringBuilder text = new StringBuilder(Files.readString(SAMPLES.resolve(name)));
      for (int i = 0; i < 3; i++) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + symbols.charAt(random.nextInt(symbols.length())));
      }
      Files.writeString(damaged, text);
      try {
        assertTrue(Readings.read(damaged, "SAMPLE ONE", "").position().getNorm() > 6.3e6);
      } catch (SettingsException clear) {
        refused++;
      }
    }
    assertTrue(refused > 200);
  }

  private Path edited(String sample, String pattern, String replacement) throws IOException {
    return Readings.edited(folder, sample, pattern, replacement);
  }

  /** The orbit of the samples, in closed form. */
  private static PVCoordinates circle(double seconds) {
    double n = Math.sqrt(Scenarios.MU / 7e6) / 7e6;
    Vector3D node = new Vector3D(7e6, 0, 0);
    Vector3D apex = new Vector3D(0, 3.5e6, 3.5e6 * Math.sqrt(3));
    double cosine = Math.cos(n * seconds);
    double sine = Math.sin(n * seconds);
    return new PVCoordinates(
        new Vector3D(cosine, node, sine, apex), new Vector3D(-n * sine, node, n * cosine, apex));
  }
}
