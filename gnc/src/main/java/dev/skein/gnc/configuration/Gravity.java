package dev.skein.gnc.configuration;

import dev.skein.fsw.math.Vec3;

/**
 * The flight side's model of gravity: a point mass and J2 about EME2000's z axis.
 *
 * @param complete false if the true field is known to have more terms than these
 */
public record Gravity(double mu, double j2, boolean complete) {
  /** The equatorial radius and J2 of EGM96. */
  public static final double EARTH_RADIUS = 6_378_136.3;

  public static final double EARTH_J2 = 1.08262668e-3;

  /** Deep space. */
  public static final Gravity NONE = new Gravity(0, 0, true);

  public boolean isNone() {
    return mu == 0;
  }

  /** Writes the acceleration at a position, and returns it. The result may be the argument. */
  public Vec3 acceleration(Vec3 positionEci, Vec3 result) {
    if (isNone()) {
      return result.zero();
    }
    double inverseSquare = 1 / positionEci.dot(positionEci);
    double central = -mu * inverseSquare * Math.sqrt(inverseSquare);
    double oblate = 1.5 * j2 * EARTH_RADIUS * EARTH_RADIUS * inverseSquare;
    double polar = 5 * positionEci.z * positionEci.z * inverseSquare;
    double inPlane = central * (1 + oblate * (1 - polar));
    double alongPole = central * (1 + oblate * (3 - polar));
    return result.set(inPlane * positionEci.x, inPlane * positionEci.y, alongPole * positionEci.z);
  }
}
