package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.Sun;
import dev.skein.hil.almanac.Almanac;
import dev.skein.hil.almanac.Sky;
import dev.skein.hil.geometry.Vector;
import java.time.Instant;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** The flight side's Sun and the bench's come from different theories. */
class SunTest {
  private static final Almanac ALMANAC = new Almanac(Optional.empty());
  private static final Instant START = Instant.parse("1990-01-01T00:00:00Z");
  private static final double SIXTY_YEARS = 0.6 * Constants.JULIAN_CENTURY;
  private static final double STRIDE = 1_000_003;

  private static Vector3D onBoard(Instant epoch, double time) {
    Vec3 position = new Vec3();
    new Sun(epoch).at(time, position, new Vec3());
    return Vector.of(position).toHipparchus();
  }

  private static Vector3D onBench(Sky sky, double time) {
    return sky.towardSun(time, new Vector(), new Vector()).toHipparchus();
  }

  private static double arcseconds(Vector3D a, Vector3D b) {
    return 3600 * Math.toDegrees(Vector3D.angle(a, b));
  }

  /** From ERFA 2.0.1's epv00, turned into EME2000 by its bp00. */
  @ParameterizedTest
  @CsvSource({
    "1995-02-01T00:00:00Z, 9.809571e+10, -1.009409e+11, -4.376377e+10",
    "2008-07-15T00:00:00Z, -5.885569e+10, 1.286375e+11, 5.576802e+10",
    "2026-01-01T00:00:00Z, 2.607421e+10, -1.328314e+11, -5.757975e+10",
    "2026-03-20T00:00:00Z, 1.489402e+11, -2.322755e+09, -1.007549e+09",
    "2026-09-01T00:00:00Z, -1.402141e+11, 5.139260e+10, 2.227906e+10",
    "2040-11-05T00:00:00Z, -1.091517e+11, -9.216142e+10, -3.994549e+10"
  })
  void bothAgreeWithTheIausRoutines(Instant date, double x, double y, double z) {
    Vector3D expected = new Vector3D(x, y, z);
    Instant epoch = date.minusSeconds(100_000);
    assertEquals(0, arcseconds(expected, onBoard(epoch, 100_000)), 3);
    assertEquals(1, onBoard(epoch, 100_000).getNorm() / expected.getNorm(), 1e-4);
    assertEquals(0, arcseconds(expected, onBench(new Sky(ALMANAC, epoch, 1e5, true), 1e5)), 15);
  }

  /** 2 cm at 150 m is 27 arcseconds. */
  @Test
  void theyAgreeWithEachOtherForSixtyYears() {
    Sky sky = new Sky(ALMANAC, START, SIXTY_YEARS, true);
    for (double time = 0; time < SIXTY_YEARS; time += STRIDE) {
      assertEquals(0, arcseconds(onBench(sky, time), onBoard(START, time)), 17);
    }
  }

  /** Orekit's series leaves out the planets, and the perihelion's 0.323 degrees a century. */
  @Test
  void orekitsAgreesOnceItsPerihelionAdvances() {
    Vector3D pole = Sky.eclipticPole(new Vector()).toHipparchus();
    for (double time = 0; time < SIXTY_YEARS; time += 10 * STRIDE) {
      AbsoluteDate date = ALMANAC.date(START).shiftedBy(time);
      double centuries =
          date.durationFrom(ALMANAC.scales().getJ2000Epoch()) / Constants.JULIAN_CENTURY;
      Vector3D orekit =
          new Rotation(pole, Math.toRadians(0.323 * centuries), RotationConvention.VECTOR_OPERATOR)
              .applyTo(ALMANAC.sun(false).getPosition(date, ALMANAC.eme2000()));
      assertEquals(0, arcseconds(orekit, onBoard(START, time)), 60);
    }
  }
}
