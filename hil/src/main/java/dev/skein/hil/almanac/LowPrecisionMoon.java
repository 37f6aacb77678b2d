package dev.skein.hil.almanac;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** The Moon from the largest terms of Brown's theory: good to some arcminutes and about 500 km. */
final class LowPrecisionMoon implements ExtendedPositionProvider {
  private static final double ARCSECOND = Constants.ARC_SECONDS_TO_RADIANS;
  private static final double OBLIQUITY = Math.toRadians(23.43929111);

  /**
   * In each series, a row is an amplitude and then the multiples of four angles: the Moon's mean
   * anomaly, the Sun's, the Moon's mean distance from its node, and its mean elongation.
   */
  private static final int[][] LONGITUDE_ARCSECONDS = {
    {22640, 1, 0, 0, 0}, {769, 2, 0, 0, 0}, {-4586, 1, 0, 0, -2}, {2370, 0, 0, 0, 2},
    {-668, 0, 1, 0, 0}, {-412, 0, 0, 2, 0}, {-212, 2, 0, 0, -2}, {-206, 1, 1, 0, -2},
    {192, 1, 0, 0, 2}, {-165, 0, 1, 0, -2}, {148, 1, -1, 0, 0}, {-125, 0, 0, 0, 1},
    {-110, 1, 1, 0, 0}, {-55, 0, 0, 2, -2}
  };

  private static final int[][] LATITUDE_ARCSECONDS = {
    {18461, 0, 0, 1, 0}, {1010, 1, 0, 1, 0}, {1000, 1, 0, -1, 0}, {624, 0, 0, -1, 2},
    {199, -1, 0, 1, 2}, {167, -1, 0, -1, 2}, {117, 0, 0, 1, 2}, {62, 2, 0, 1, 0},
    {33, 1, 0, -1, 2}, {32, 2, 0, -1, 0}, {30, 0, -1, -1, 2}
  };

  private static final int[][] DISTANCE_KILOMETRES = {
    {385_000, 0, 0, 0, 0}, {-20_905, 1, 0, 0, 0}, {-3699, -1, 0, 0, 2}, {-2956, 0, 0, 0, 2},
    {-570, 2, 0, 0, 0}, {246, 2, 0, 0, -2}, {-205, 0, 1, 0, -2}, {-171, 1, 0, 0, 2},
    {-152, 1, 1, 0, -2}, {-130, 1, -1, 0, 0}, {109, 0, 0, 0, 1}, {105, 1, 1, 0, 0}
  };

  private final AbsoluteDate j2000;
  private final Frame eme2000;

  LowPrecisionMoon(AbsoluteDate j2000, Frame eme2000) {
    this.j2000 = j2000;
    this.eme2000 = eme2000;
  }

  @Override
  public Vector3D getPosition(AbsoluteDate date, Frame frame) {
    double centuries = date.durationFrom(j2000) / Constants.JULIAN_CENTURY;
    double[] angles = {
      Math.toRadians(134.96292 + 477_198.86753 * centuries),
      Math.toRadians(357.52543 + 35_999.04944 * centuries),
      Math.toRadians(93.27283 + 483_202.01873 * centuries),
      Math.toRadians(297.85027 + 445_267.11135 * centuries)
    };
    // From the equinox of J2000: the rate is the mean longitude's, less that of precession.
    double meanLongitude = Math.toRadians(218.31617 + 481_266.48368 * centuries);
    Vector3D ecliptic =
        new Vector3D(
                meanLongitude + ARCSECOND * sum(LONGITUDE_ARCSECONDS, angles, FastMath::sin),
                ARCSECOND * sum(LATITUDE_ARCSECONDS, angles, FastMath::sin))
            .scalarMultiply(1000 * sum(DISTANCE_KILOMETRES, angles, FastMath::cos));
    double cosine = FastMath.cos(OBLIQUITY);
    double sine = FastMath.sin(OBLIQUITY);
    Vector3D equatorial =
        new Vector3D(
            ecliptic.getX(),
            cosine * ecliptic.getY() - sine * ecliptic.getZ(),
            sine * ecliptic.getY() + cosine * ecliptic.getZ());
    return eme2000.getStaticTransformTo(frame, date).transformPosition(equatorial);
  }

  @Override
  public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(
      FieldAbsoluteDate<T> date, Frame frame) {
    throw new UnsupportedOperationException("This Moon has no derivatives");
  }

  private static double sum(int[][] series, double[] angles, DoubleUnaryOperator wave) {
    double total = 0;
    for (int[] term : series) {
      double phase = 0;
      for (int i = 0; i < angles.length; i++) {
        phase += term[i + 1] * angles[i];
      }
      total += term[0] * wave.applyAsDouble(phase);
    }
    return total;
  }
}
