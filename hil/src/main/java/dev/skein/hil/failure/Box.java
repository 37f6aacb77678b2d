package dev.skein.hil.failure;

import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;

/** A body's outline: a box that holds its centre of mass, at some attitude. */
final class Box {
  /** Edges nearer to parallel than this give no axis that the faces do not. */
  private static final double LEAST_SINE = 1e-6;

  private final Vector half;
  private final Vector middleBody;
  private final Vector middleEci = new Vector();
  private final Matrix bodyToEci = new Matrix();
  private final Vector[] axes = {bodyToEci.i, bodyToEci.j, bodyToEci.k};
  private final Vector normal = new Vector();

  /** The box's middle is {@code middleBody} from the centre of mass. */
  Box(Vector size, Vector middleBody) {
    half = size.copy().times(0.5);
    this.middleBody = middleBody;
  }

  /** No corner is farther than this from the centre of mass. */
  double radius() {
    return half.length() + middleBody.length();
  }

  Box turnTo(Quaternion attitude) {
    bodyToEci.set(attitude);
    middleEci.set(middleBody).apply(bodyToEci);
    return this;
  }

  /**
   * The widest gap between two boxes along any of the 15 axes that can separate them (Gottschalk,
   * Lin and Manocha's test). It is at most their distance, and below 0 just if they overlap.
   */
  double gapTo(Box other, Vector offsetEci) {
    double gap = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      gap = Math.max(gap, gapAlong(axes[i], other, offsetEci));
      gap = Math.max(gap, gapAlong(other.axes[i], other, offsetEci));
      for (Vector edge : other.axes) {
        if (normal.set(axes[i]).cross(edge).length() > LEAST_SINE) {
          gap = Math.max(gap, gapAlong(normal.toUnit(), other, offsetEci));
        }
      }
    }
    return gap;
  }

  private double gapAlong(Vector axis, Box other, Vector offsetEci) {
    double apart = offsetEci.dot(axis) + other.middleEci.dot(axis) - middleEci.dot(axis);
    return Math.abs(apart) - extent(axis) - other.extent(axis);
  }

  private double extent(Vector axis) {
    return half.x * Math.abs(axis.dot(bodyToEci.i))
        + half.y * Math.abs(axis.dot(bodyToEci.j))
        + half.z * Math.abs(axis.dot(bodyToEci.k));
  }
}
