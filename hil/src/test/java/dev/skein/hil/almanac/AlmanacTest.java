package dev.skein.hil.almanac;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.Rig;
import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.setup.BenchConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;

class AlmanacTest {
  private final Almanac almanac = new Almanac(Optional.empty());

  /** Example 47.a of Meeus, Astronomical Algorithms. */
  @Test
  void theMoonIsWithinAFewArcminutes() {
    AbsoluteDate date = new AbsoluteDate(1992, 4, 12, almanac.scales().getTT());
    Frame ofDate = almanac.context().getFrames().getTOD(IERSConventions.IERS_2010, true);
    Vector3D moon = almanac.moon(false).getPosition(date, ofDate);
    Vector3D published = new Vector3D(Math.toRadians(134.688470), Math.toRadians(13.768368));
    assertEquals(0, 60 * Math.toDegrees(Vector3D.angle(published, moon)), 3);
    assertEquals(368_409.7e3, moon.getNorm(), 500e3);
  }

  @ParameterizedTest
  @CsvSource({
    "1972-01-01, 10",
    "1980-01-06, 19",
    "1999-01-01, 32",
    "2016-12-31, 36",
    "2026-01-01, 37"
  })
  void leapSecondsAreBuiltIn(String day, double taiMinusUtc) {
    AbsoluteDate date = almanac.date(Instant.parse(day + "T00:00:00Z"));
    assertEquals(
        taiMinusUtc, date.timeScalesOffset(almanac.scales().getTAI(), almanac.scales().getUTC()));
  }

  @Test
  void aUsersFolderBringsItsOwnLeapSeconds(@TempDir Path folder) throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    String scenario = "environment: {orekit_data: data, sun_moon: true}, orbit: {file: tai.opm}";
    Files.writeString(
        folder.resolve("tai.opm"),
        Files.readString(Scenarios.samples().resolve("orbits/circle.opm")).replace("UTC", "TAI"));
    List<String> warnings = new ArrayList<>();
    Scenarios.assertRefused("Orekit cannot use", () -> Scenarios.read(scenario, folder, warnings));

    Files.writeString(
        data.resolve("tai-utc.dat"),
        """
         1972 JAN  1 =JD 2441317.5  TAI-UTC=  10.0       S + (MJD - 41317.) X 0.0      S
         1972 JUL  1 =JD 2441499.5  TAI-UTC=  11.0       S + (MJD - 41317.) X 0.0      S
        """);
    BenchConfiguration read = Scenarios.read(scenario, folder, warnings);
    assertEquals(Instant.parse("2026-02-01T11:59:49Z"), read.epoch());
    assertTrue(warnings.get(0).contains("no planetary ephemerides"), warnings::toString);
    assertEquals(7e6, new Rig(read).fly().last(0).positionEci().getNorm(), 1e-3);
    assertTrue(warnings.get(1).contains("has no Earth orientation data"), warnings::toString);
  }

  @ParameterizedTest
  @CsvSource({"2026-01-02, false", "2025-12-31, true", "2026-01-05, true", "2026-03-01, true"})
  void warnsWhereEarthOrientationDataDoNotCoverTheRun(
      String epoch, boolean warned, @TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("tai-utc.dat"),
        " 2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0       S + (MJD - 41317.) X 0.0      S\n");
    StringBuilder days = new StringBuilder();
    for (int day = 1; day <= 5; day++) {
      days.append(
              "26 1 " + day + " " + (61040 + day) + ".00 I  0.100000 0.000010  0.300000 0.000010")
          .append("  I 0.0700000 0.0000100  0.5000 0.0100  I     0.100    0.100     0.100    0.100")
          .append(" ".repeat(62) + "\n");
    }
    Files.writeString(folder.resolve("finals2000A.all"), days);
    List<String> warnings = new ArrayList<>();
    Scenarios.read(
        Scenarios.LEO + ", environment: {orekit_data: '.'}, epoch: " + epoch, folder, warnings);
    assertEquals(warned ? 1 : 0, warnings.size(), warnings::toString);
    assertEquals(warned, warnings.toString().contains("from 2026-01-01 to 2026-01-05"));
  }
}
