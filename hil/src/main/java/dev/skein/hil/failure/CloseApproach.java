package dev.skein.hil.failure;

import dev.skein.hil.geometry.Vector;
import java.util.function.DoubleUnaryOperator;

/** Two bodies' motion against each other through the last cycle, as s goes from 0 to 1. */
final class CloseApproach {
  /** In metres. A graze that is shallower than this may go unseen between two cycles. */
  private static final double RESOLUTION = 1e-4;

  /** So that the search ends at any speed. */
  private static final double LEAST_STEP = 1e-12;

  private final Sweep one;
  private final Sweep other;
  private final Vector[] points = new Vector[4];
  private final Vector offset = new Vector();

  /** The most that the centres' distance can change for each unit of s. */
  private final double speed;

  CloseApproach(Sweep one, Sweep other) {
    this.one = one;
    this.other = other;
    double longestLeg = 0;
    for (int i = 0; i < points.length; i++) {
      points[i] = other.points[i].copy().minus(one.points[i]);
      longestLeg = i == 0 ? 0 : Math.max(longestLeg, points[i].distance(points[i - 1]));
    }
    speed = 3 * longestLeg;
  }

  /** Between the centres. */
  double distance(double s) {
    return offset(s).length();
  }

  /** Between the boxes: at most their distance, and below 0 just if they overlap. */
  double gap(double s) {
    return one.boxAt(s).gapTo(other.boxAt(s), offset(s));
  }

  /** The first s at which the centres are nearer than a radius; NaN if they never are. */
  double entry(double radius) {
    return firstBelowZero(s -> distance(s) - radius, speed);
  }

  /** The first s at which the boxes overlap; NaN if they never do. */
  double contact() {
    if (distance(1) - speed > one.radius() + other.radius()) {
      return Double.NaN;
    }
    return firstBelowZero(this::gap, speed + one.swing() + other.swing());
  }

  /** The centres' distance where the chord of their path comes nearest. */
  double closest() {
    Vector chord = points[3].copy().minus(points[0]);
    double s = -points[0].dot(chord) / chord.dot(chord);
    return distance(s < 1 ? Math.max(0, s) : 1);
  }

  /** Conservative advancement: no step is long enough to use up the clearance that is left. */
  private static double firstBelowZero(DoubleUnaryOperator clearance, double fastest) {
    double s = 0;
    double left = clearance.applyAsDouble(s);
    while (left >= 0 && s < 1) {
      s = Math.min(1, s + Math.max(LEAST_STEP, Math.max(left, RESOLUTION) / fastest));
      left = clearance.applyAsDouble(s);
    }
    return left < 0 ? s : Double.NaN;
  }

  private Vector offset(double s) {
    double r = 1 - s;
    return offset
        .set(points[0])
        .times(r * r * r)
        .plus(3 * r * r * s, points[1])
        .plus(3 * r * s * s, points[2])
        .plus(s * s * s, points[3]);
  }
}
