package dev.skein.hil.almanac;

import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import org.hipparchus.util.FastMath;
import org.orekit.utils.Constants;

/**
 * The geometric Sun by Newcomb's elements and his five largest perturbations: within 15 arcseconds
 * from 1990 to 2050. Orekit's analytical Sun, which does for forces, holds the perihelion still,
 * and is 5 arcminutes off by 2026.
 */
final class NewcombSun {
  static final Matrix ECLIPTIC_TO_ECI =
      new Matrix().set(new Quaternion().setTurn(Vector.of(Math.toRadians(23.4392911), 0, 0)));

  private NewcombSun() {}

  /** From the Earth's centre, so many seconds of TT after J2000. */
  static Vector positionEci(double seconds) {
    double since2000 = seconds / Constants.JULIAN_CENTURY;
    double t = since2000 + 1;
    double anomaly = 358.47583 + (35_999.04975 - 0.00015 * t) * t;
    double centre =
        (1.91946 - (0.004789 + 0.000014 * t) * t) * sin(anomaly)
            + (0.020094 - 0.0001 * t) * sin(2 * anomaly)
            + 0.000293 * sin(3 * anomaly);
    double venus =
        0.00134 * cos(153.23 + 22_518.7541 * t) + 0.00154 * cos(216.57 + 45_037.5082 * t);
    double jupiter = 0.002 * cos(312.69 + 32_964.3577 * t);
    double moon = 0.00179 * sin(350.74 + 445_267.1142 * t);
    double longPeriod = 0.00178 * sin(231.19 + 20.2 * t);
    double ofDate =
        279.69668
            + (36_000.76892 + 0.0003025 * t) * t
            + centre
            + venus
            + jupiter
            + moon
            + longPeriod;
    // Precession, from the ecliptic and equinox of the date back to those of J2000.
    double longitude = ofDate - (5029.0966 + 1.11113 * since2000) * since2000 / 3600;
    double latitude = 47.0029 * since2000 / 3600 * sin(longitude - 174.876384);
    double e = 0.01675104 - 0.0000418 * t;
    return Vector.of(cos(longitude), sin(longitude), sin(latitude))
        .apply(ECLIPTIC_TO_ECI)
        .times(
            Constants.IAU_2012_ASTRONOMICAL_UNIT * (1 - e * e) / (1 + e * cos(anomaly + centre)));
  }

  private static double sin(double degrees) {
    return FastMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return FastMath.cos(Math.toRadians(degrees));
  }
}
