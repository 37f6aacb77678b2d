package dev.skein.hil.orbit;

import dev.skein.hil.geometry.Vector;
import org.hipparchus.util.FastMath;

/** The osculating two-body orbit through a state. */
public final class Conic {
  /** The step in eccentric anomaly with which an arc is measured out. */
  private static final double ARC_STEP = 1e-3;

  private final Vector position;
  private final Vector velocity;
  private final double mu;
  private final double axis;

  /** The eccentricity times the cosine, and the sine, of the eccentric anomaly at the state. */
  private final double eCos;

  private final double eSin;

  public Conic(OrbitState state, double mu) {
    this.mu = mu;
    position = Vector.of(state.positionEci());
    velocity = Vector.of(state.velocityEci());
    axis = 1 / (2 / position.length() - velocity.dot(velocity) / mu);
    eCos = 1 - position.length() / axis;
    eSin = position.dot(velocity) / Math.sqrt(mu * axis);
  }

  boolean isClosed() {
    return axis > 0 && Double.isFinite(axis);
  }

  double axis() {
    return axis;
  }

  double perigeeRadius() {
    return axis * (1 - Math.sqrt(eCos * eCos + eSin * eSin));
  }

  public double meanMotion() {
    return Math.sqrt(mu / axis) / axis;
  }

  /** The state that lies so many metres farther along the ellipse. */
  public OrbitState ahead(double arc) {
    double sweep = anomalySwept(arc);
    double sine = FastMath.sin(sweep);
    double versine = 1 - FastMath.cos(sweep);
    double from = position.length();
    double to = axis * (1 - eCosAfter(sweep));
    // Lagrange's f and g, which stay regular on circular and equatorial orbits.
    double f = 1 - axis / from * versine;
    double g = (from / axis * sine + eSin * versine) / meanMotion();
    double fRate = -Math.sqrt(mu * axis) * sine / (from * to);
    double gRate = 1 - axis / to * versine;
    return OrbitState.of(
        position.copy().times(f).plus(g, velocity),
        position.copy().times(fRate).plus(gRate, velocity));
  }

  /** Integrates dE/ds by the classical Runge-Kutta rule. */
  private double anomalySwept(double arc) {
    int steps = 1 + (int) (Math.abs(arc) / axis / ARC_STEP);
    double step = arc / steps;
    double sweep = 0;
    for (int i = 0; i < steps; i++) {
      double k1 = anomalyPerMetre(sweep);
      double k2 = anomalyPerMetre(sweep + step / 2 * k1);
      double k3 = anomalyPerMetre(sweep + step / 2 * k2);
      double k4 = anomalyPerMetre(sweep + step * k3);
      sweep += step / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }
    return sweep;
  }

  private double anomalyPerMetre(double sweep) {
    double eCosNow = eCosAfter(sweep);
    return 1 / (axis * Math.sqrt(1 - eCosNow * eCosNow));
  }

  private double eCosAfter(double sweep) {
    return eCos * FastMath.cos(sweep) - eSin * FastMath.sin(sweep);
  }
}
