package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.guidance.fuel.Burn;
import dev.skein.gnc.guidance.fuel.Course;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import dev.skein.gnc.guidance.fuel.ImpulseResponse;
import dev.skein.gnc.signal.Slot;

/**
 * A motion as knots joined by quintics. A knot has a position, a velocity, and an acceleration on
 * each side, so a burn can start at one. It needs no model to read, so all craft read it alike.
 */
@Internal
public final class Path {
  /** The knots of a path that is shared. */
  static final int CAPACITY = 128;

  /** A knot's numbers: time, position, velocity, acceleration before, acceleration after. */
  static final int STRIDE = 13;

  private static final int POSITION = 1;
  private static final int VELOCITY = 4;
  private static final int BEFORE = 7;
  private static final int AFTER = 10;

  final double[] knots;
  int count;

  /** How many times it has been traced. */
  int traces;

  private final double[] change = new double[ImpulseResponse.SIZE];
  private final Vec3 position = new Vec3();
  private final Vec3 earlier = new Vec3();
  private final Vec3 later = new Vec3();
  private final Vec3 velocity = new Vec3();

  public Path() {
    this(CAPACITY);
  }

  Path(int capacity) {
    knots = new double[capacity * STRIDE];
  }

  /** Becomes the path of a finished plan. Does not allocate. */
  public void trace(Course course, FuelSolver plan) {
    traces++;
    count = 0;
    double start = plan.cellStart(0);
    double end = plan.cellEnd(plan.cells() - 1);
    int burns = Math.min(plan.burns(), CAPACITY / 4);
    int pieces = CAPACITY - 2 * burns - 1;
    int next = 0;
    for (int piece = 0; piece <= pieces; piece++) {
      double time = start + (end - start) * piece / pieces;
      for (; next < burns && plan.burn(next).start - 1 <= time; next++) {
        Burn burn = plan.burn(next);
        sample(course, plan, Math.max(start, burn.start - 1));
        sample(course, plan, burn.end + 1);
      }
      sample(course, plan, time);
    }
  }

  private void sample(Course course, FuelSolver plan, double time) {
    if (count == 0 || time > end() + 0.5) {
      plan.changeBefore(time, change);
      course.position(time, change, position);
      course.position(time - 1, change, earlier);
      course.position(time + 1, change, later);
      velocity.setDifference(later, earlier).scale(0.5);
      later.add(earlier).addScaled(-2, position);
      add(time, position, velocity, later, later);
    }
  }

  void set(Path other) {
    count = other.count;
    System.arraycopy(other.knots, 0, knots, 0, count * STRIDE);
  }

  boolean isFull() {
    return count * STRIDE == knots.length;
  }

  void add(double time, Vec3 place, Vec3 rate, Vec3 before, Vec3 after) {
    int at = STRIDE * count++;
    knots[at] = time;
    for (int axis = 0; axis < 3; axis++) {
      knots[at + POSITION + axis] = place.get(axis);
      knots[at + VELOCITY + axis] = rate.get(axis);
      knots[at + BEFORE + axis] = before.get(axis);
      knots[at + AFTER + axis] = after.get(axis);
    }
  }

  double time(int knot) {
    return knots[knot * STRIDE];
  }

  double start() {
    return time(0);
  }

  double end() {
    return time(count - 1);
  }

  /** Whether each knot is later than the one before. */
  boolean isOrdered() {
    for (int knot = 1; knot < count; knot++) {
      if (time(knot) <= time(knot - 1)) {
        return false;
      }
    }
    return true;
  }

  /** The last knot at or before a time; the first, if there is none. */
  int knotAt(double time) {
    int knot = 0;
    for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
      if (knot + stride < count && time(knot + stride) <= time) {
        knot += stride;
      }
    }
    return knot;
  }

  /**
   * Writes the state at a time, and returns the time of the next knot. Beyond either end the
   * acceleration is held.
   */
  double at(double time, Slot result) {
    int knot = knotAt(time);
    int a = knot * STRIDE;
    double t = time - knots[a];
    boolean between = t >= 0 && knot < count - 1;
    for (int axis = 0; axis < 3; axis++) {
      int i = a + axis;
      double acceleration = knots[i + (t < 0 ? BEFORE : AFTER)];
      double rate = knots[i + VELOCITY];
      result.positionLvlh.setAxis(axis, knots[i + POSITION] + (rate + acceleration * t / 2) * t);
      result.velocityLvlh.setAxis(axis, rate + acceleration * t);
      result.accelerationLvlh.setAxis(axis, acceleration);
      if (between) {
        bend(i, axis, time(knot + 1) - knots[a], t, result);
      }
    }
    if (between) {
      return time(knot + 1);
    }
    return t < 0 ? knots[a] : Double.POSITIVE_INFINITY;
  }

  /** Adds the terms of third to fifth order, which take the parabola to the next knot. */
  private void bend(int i, int axis, double h, double t, Slot result) {
    int j = i + STRIDE;
    double rate = knots[i + VELOCITY];
    double acceleration = knots[i + AFTER];
    double d = knots[j + POSITION] - knots[i + POSITION] - (rate + acceleration * h / 2) * h;
    double e = (knots[j + VELOCITY] - rate - acceleration * h) * h;
    double f = (knots[j + BEFORE] - acceleration) * h * h;
    double c3 = 10 * d - 4 * e + f / 2;
    double c4 = -15 * d + 7 * e - f;
    double c5 = 6 * d - 3 * e + f / 2;
    double s = t / h;
    add(result.positionLvlh, axis, s * s * s * (c3 + s * (c4 + s * c5)));
    add(result.velocityLvlh, axis, s * s * (3 * c3 + s * (4 * c4 + s * 5 * c5)) / h);
    add(result.accelerationLvlh, axis, s * (6 * c3 + s * (12 * c4 + s * 20 * c5)) / (h * h));
  }

  private static void add(Vec3 vector, int axis, double amount) {
    vector.setAxis(axis, vector.get(axis) + amount);
  }
}
