package dev.skein.hil.failure;

import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;

/**
 * One body's motion through the last cycle, as s goes from 0 to 1. Its centre follows the cubic
 * that has the true position and velocity at both ends, and it turns evenly by the shortest way.
 */
final class Sweep {
  /** The cubic's Bezier points, in inertial axes, from a point that moves with the formation. */
  final Vector[] points = {new Vector(), new Vector(), new Vector(), new Vector()};

  private final Box box;
  private final Quaternion first = new Quaternion();
  private final Quaternion last = new Quaternion();
  private final Quaternion between = new Quaternion();
  private final Quaternion turned = new Quaternion();
  private final Vector turn = new Vector();
  private double travel;

  Sweep(Box box) {
    this.box = box;
  }

  /** Makes this state the end of the sweep, and the old end its start, a period earlier. */
  void extend(Vector position, Vector velocity, Quaternion attitude, double period) {
    points[0].set(points[3]);
    points[1].set(points[3]).minus(points[2]).plus(points[3]);
    points[2].set(position).plus(-period / 3, velocity);
    points[3].set(position);
    first.set(last);
    last.set(attitude);
    double square = 0;
    for (int i = 0; i < 3; i++) {
      square = Math.max(square, points[i].squaredDistance(position));
    }
    travel = Math.sqrt(square);
  }

  Vector end() {
    return points[3];
  }

  /** The centre was never farther than this from its end. */
  double travel() {
    return travel;
  }

  double radius() {
    return box.radius();
  }

  /** The farthest that turning carried a corner. */
  double swing() {
    return turn().length() * radius();
  }

  /** Good until the next call. */
  Box boxAt(double s) {
    return box.turnTo(between.set(first).times(turned.setTurn(turn().times(s))));
  }

  private Vector turn() {
    return turned.set(first).conjugate().times(last).turn(turn);
  }
}
