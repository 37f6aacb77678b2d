package dev.skein.gnc.dynamics;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.elements.ElementDrift;

/**
 * One craft's mean elements: its state less Brouwer's first-order short-period terms of J2. They
 * are taken off in polar-nodal variables, which are regular on a circular orbit.
 */
@Internal
public final class MeanOrbit {
  private final Gravity gravity;
  private final Vec3 momentum = new Vec3();
  private double semiMajorAxis;
  private double ex;
  private double ey;
  private double inclination;
  private double node;
  private double latitude;

  public MeanOrbit(Gravity gravity) {
    this.gravity = gravity;
  }

  /** Becomes the mean orbit through an osculating state, which must be bound. */
  public MeanOrbit set(Vec3 positionEci, Vec3 velocityEci) {
    double mu = gravity.mu();
    double r = positionEci.norm();
    double radialSpeed = positionEci.dot(velocityEci) / r;
    double h = momentum.setCross(positionEci, velocityEci).norm();
    double tilted = Math.sqrt(momentum.x * momentum.x + momentum.y * momentum.y);
    double nodeX = tilted == 0 ? 1 : -momentum.y / tilted;
    double nodeY = tilted == 0 ? 0 : momentum.x / tilted;
    double c = momentum.z / h;
    double s = tilted / h;
    double s2 = s * s;
    double cos = (positionEci.x * nodeX + positionEci.y * nodeY) / r;
    double sin = (c * (positionEci.y * nodeX - positionEci.x * nodeY) + s * positionEci.z) / r;
    double cos2 = cos * cos - sin * sin;
    double sin2 = 2 * sin * cos;

    // k and q are e cos f and e sin f.
    double p = h * h / mu;
    double k = p / r - 1;
    double q = p * radialSpeed / h;
    double eta = Math.sqrt(1 - k * k - q * q);
    double centre = equationOfCentre(k, q);
    double bulge = gravity.j2() * Gravity.EARTH_RADIUS * Gravity.EARTH_RADIUS;
    double epsilon = -bulge / (4 * p * p);
    double zonal = 2 - 3 * s2;
    double squared = (1 + k) * (1 + k);

    double dRadius = p * (zonal * (k / (1 + eta) + 2 * eta / (1 + k) + 1) - s2 * cos2);
    double dSpeed = h / p * (2 * squared * s2 * sin2 - zonal * q * (eta + squared / (1 + eta)));
    double dTheta =
        -3 * (4 - 5 * s2) * centre
            + (3 - 3.5 * s2 + 2 * zonal * k) * sin2
            - q * (10 - 12 * s2 + zonal * (2 + k) / (1 + eta) + (2 - 4 * s2) * cos2);
    double dNode = c * (6 * centre - (3 + 4 * k) * sin2 + 2 * q * (3 + cos2));
    double nod = epsilon * ((3 + 4 * k) * cos2 + 2 * q * sin2);

    double meanH = h * (1 + s2 * nod);
    double meanP = meanH * meanH / mu;
    double meanK = meanP / (r - epsilon * dRadius) - 1;
    double meanQ = meanP * (radialSpeed - epsilon * dSpeed) / meanH;
    double theta = StrictMath.atan2(sin, cos) - epsilon * dTheta;
    double meanCos = Trig.cos(theta);
    double meanSin = Trig.sin(theta);
    ex = meanK * meanCos + meanQ * meanSin;
    ey = meanK * meanSin - meanQ * meanCos;
    latitude = theta - equationOfCentre(meanK, meanQ);
    inclination = StrictMath.atan2(s, c) + s * c * nod;
    node = StrictMath.atan2(nodeY, nodeX) - epsilon * dNode;

    // The energy is constant, so an axis taken from it has no second-order swing to look like
    // drift.
    double height = positionEci.z / r;
    double potential = -mu / r * (1 + bulge / (2 * r * r) * (1 - 3 * height * height));
    double energy = velocityEci.dot(velocityEci) / 2 + potential;
    double meanSinI = Trig.sin(inclination);
    double meanEta = Math.sqrt(1 - ex * ex - ey * ey);
    double meanBulge = bulge * meanEta / (meanP * meanP) * (1 - 1.5 * meanSinI * meanSinI);
    semiMajorAxis = -mu / (2 * energy) * (1 + meanBulge);
    return this;
  }

  /** True less mean anomaly, from e cos f and e sin f. */
  private static double equationOfCentre(double k, double q) {
    double eta = Math.sqrt(1 - k * k - q * q);
    return 2 * StrictMath.atan2(q, 1 + eta + k) + eta * q / (1 + k);
  }

  public double semiMajorAxis() {
    return semiMajorAxis;
  }

  /** The eccentricity vector along the line of nodes. */
  public double ex() {
    return ex;
  }

  public double ey() {
    return ey;
  }

  public double eccentricity() {
    return Math.sqrt(ex * ex + ey * ey);
  }

  public double inclination() {
    return inclination;
  }

  /** The right ascension of the ascending node; 0 on an equatorial orbit. */
  public double node() {
    return node;
  }

  /** The mean argument of latitude, within a little more than half a turn of 0. */
  public double latitude() {
    return latitude;
  }

  public double meanMotion() {
    return Math.sqrt(gravity.mu() / semiMajorAxis) / semiMajorAxis;
  }

  /** Writes how relative elements drift about this orbit, and returns that. */
  public ElementDrift drift(ElementDrift result) {
    double ratio = Gravity.EARTH_RADIUS / semiMajorAxis;
    return result.set(meanMotion(), gravity.j2() / 2 * ratio * ratio, inclination);
  }
}
