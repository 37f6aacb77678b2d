package dev.skein.hil.orbit;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.assertRefused;
import static dev.skein.hil.bench.Scenarios.publicData;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Rig;
import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.setup.BenchConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that other people's tools wrote, where they lie beside the project. */
class PublicFilesTest {
  @ParameterizedTest
  @CsvSource({
    "iss_nasa_2023-04-24.oem, 2023-04-24T13:05:30.751Z, 6797917.051",
    "gmat_r2026a_leo.oem, 2026-01-01T12:00:00Z, 6993000.000",
    "leo_icrf_60s.oem, 2020-06-01T12:00:00Z, 6792591.249",
    "celestrak_iss_tod.oem, 2019-09-09T00:00:00Z, 6790831.495",
    "orekit_iss_itrf2014.oem, 2017-04-11T22:31:43.121856Z, 6772678.141",
    "std_itrf2000.opm, 1998-12-18T14:28:15.1172Z, 6659370.160",
    "std_tod_covariance.opm.xml, 1996-12-18T14:28:15.1172Z, 6659370.160",
    "orekit_gcrf_gps_maneuvers.opm, 2006-06-02T23:59:46Z, 40765707.613"
  })
  void givesTheFirstState(String file, Instant epoch, double radius) {
    Readings.Reading read = Readings.read(publicData().resolve("ccsds/" + file));
    assertEquals(epoch, read.epoch());
    assertEquals(radius, read.position().getNorm(), 1e-3);
    assertEquals(
        file.contains("maneuvers"),
        read.warnings().toString().contains("manoeuvres are not flown"));
  }

  @Test
  void readsNasasXmlWithItsNdmRootAndEmptyComments() {
    Readings.Reading read =
        Readings.read(publicData().resolve("ccsds/iss_nasa_2025-057_doy.oem.xml"));
    assertEquals(Instant.parse("2025-02-26T12:00:00Z"), read.epoch());
    assertEquals(6794837.721, read.position().getNorm(), 1e-3);
  }

  @Test
  void anEarthFixedStateBecomesTheIssOrbit() {
    Readings.Reading iss = Readings.read(publicData().resolve("ccsds/orekit_iss_itrf2014.oem"));
    double tilt = Math.toDegrees(iss.position().crossProduct(iss.velocity()).getDelta());
    assertEquals(51.64, 90 - tilt, 0.15);
    assertEquals(7670, iss.velocity().getNorm(), 15);
  }

  /** The file's velocities differ from the slope of its positions by 1.6 mm/s, or 0.1 m a step. */
  @Test
  void interpolatesGmatsEphemerisToItsOwnStates(@TempDir Path folder) throws IOException {
    Path whole = publicData().resolve("ccsds/gmat_r2026a_leo.oem");
    Path gapped = folder.resolve("gapped.oem");
    Files.writeString(gapped, Files.readString(whole).replaceFirst("2026-01-01T13:07:00.*", ""));
    assertNear(
        Readings.read(whole, "", "2026-01-01T13:07:00Z").position(),
        Readings.read(gapped, "", "2026-01-01T13:07:00Z").position(),
        0.2);
  }

  /** Here its steps of 2 s, through a reboost, give way to steps of 240 s. */
  @Test
  void startsFromNasasEphemerisBesideItsReboost() {
    Readings.Reading iss =
        Readings.read(
            publicData().resolve("ccsds/iss_nasa_2023-04-24.oem"), "", "2023-04-30T00:31:00Z");
    assertNear(new Vector3D(-5959195, -113167, -3263492), iss.position(), 5);
    assertEquals(List.of(), iss.warnings());
  }

  /** At the set's own epoch. */
  @ParameterizedTest
  @CsvSource({
    "tle/qo100_43700_blank_exponent_sign.tle, 42159023.5",
    "tle/starlink_53577_bstar_two_digit_exponent.tle, 6918758.7",
    "omm/celestrak_32275.omm, 25517116.6",
    "omm/celestrak_32275.xml, 25517116.6"
  })
  void givesAnElementSetsState(String file, double radius) {
    assertEquals(radius, Readings.read(publicData().resolve(file)).position().getNorm(), 0.1);
  }

  @Test
  void aDecayingObjectFliesOnlyUntilItDecays() {
    Path file = publicData().resolve("tle/decaying_55897.tle");
    assertEquals(List.of(), Readings.read(file).warnings());
    assertRefused("has decayed", () -> Readings.read(file, "", "2025-03-04T00:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "ccsds/orekit_doy_mrt_multisegment.oem, the time system 'MRT'",
    "ccsds/std_mars.oem.xml, the centre is 'MARS BARYCENTER'",
    "tle/celestrak_stations_2026-05.tle, 25 objects; give the name or number of one: 'ISS (ZARYA)'"
  })
  void refusesWithTheReason(String file, String message) {
    Path path = publicData().resolve(file);
    assertRefused(message, () -> Readings.read(path));
  }

  @ParameterizedTest
  @CsvSource({"03, 2026-03-18T13:22:01.606Z, 369.826", "05, 2026-05-30T08:11:38.630Z, 964.445"})
  void placesTerraSarXAndTanDemX(String month, Instant epoch, double distance) {
    BenchConfiguration pair =
        Scenarios.read(
            """
            spacecraft: [{name: a, free_flying: true, orbit: {file: FILE, object: TerraSAR-X}},
              {name: b, orbit: {file: FILE, object: 36605}}]
            """
                .replace("FILE", "terrasarx_tandemx_2026-" + month + ".tle"),
            publicData().resolve("tle"),
            new ArrayList<>());
    assertEquals(0, Duration.between(epoch, pair.epoch()).toMillis());
    assertEquals(distance, new Rig(pair).truth(1, 0).position().getNorm(), 1e-3);
  }
}
