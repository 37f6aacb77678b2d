package dev.skein.hil.environment;

import dev.skein.fsw.api.Internal;
import dev.skein.hil.geometry.Vector;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.utils.Constants;

/** The Earth as a point mass, with or without J2 about EME2000's z axis. In deep space mu is 0. */
public record Gravity(double mu, boolean oblate) {
  static final Gravity NONE = new Gravity(0, false);

  /** EGM96's, to the nine figures in which it is usually given. */
  private static final double J2 = 1.08262668e-3;

  /** Whether a gravitational parameter is within 1% of the Earth's. */
  @Internal
  public static boolean isEarths(double mu) {
    return Math.abs(mu / Constants.EGM96_EARTH_MU - 1) < 0.01;
  }

  /** Zero for a point mass. */
  @Internal
  public double j2() {
    return oblate ? J2 : 0;
  }

  boolean isNone() {
    return mu == 0;
  }

  /** Writes the acceleration at a position into another vector, and returns that. */
  public Vector acceleration(Vector positionEci, Vector result) {
    if (isNone()) {
      return result.clear();
    }
    double square = positionEci.dot(positionEci);
    result.set(positionEci).times(-mu / (square * Math.sqrt(square)));
    if (oblate) {
      Vector3D bulge = oblateness(positionEci.toHipparchus());
      result.set(result.x + bulge.getX(), result.y + bulge.getY(), result.z + bulge.getZ());
    }
    return result;
  }

  Vector3D oblateness(Vector3D positionEci) {
    return J2OnlyPerturbation.computeAccelerationInJ2Frame(
        positionEci, mu, Constants.EGM96_EARTH_EQUATORIAL_RADIUS, J2);
  }
}
