package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.FuelSolver.MOST_LIMITS;
import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;

/**
 * Planes that stand in for keep-out spheres: each touches its sphere where a plan cut into it, and
 * the next plan must be beyond it at that time.
 */
final class Cuts {
  /** A plane stands this far out, so that a few of them are enough for a curve. */
  static final double STANDOFF = 1.025;

  private final FuelSolver solver;
  private final double[][] weights = new double[MOST_LIMITS][SIZE];
  private final double[] until = new double[MOST_LIMITS];
  private final double[] least = new double[MOST_LIMITS];
  private final double[] change = new double[SIZE];
  private final double[] unit = new double[SIZE];
  private final Vec3 scratch = new Vec3();
  private int count;

  /** How many times the plan in hand has been found too near. */
  int found;

  Cuts(FuelSolver solver) {
    this.solver = solver;
  }

  void set(Cuts other) {
    count = other.count;
    for (int i = 0; i < count; i++) {
      System.arraycopy(other.weights[i], 0, weights[i], 0, SIZE);
      until[i] = other.until[i];
      least[i] = other.least[i];
    }
  }

  void clear() {
    count = 0;
  }

  /**
   * Asks that a craft whose thrust ends at one time be, at another, so far from a centre along a
   * unit normal. When full, it takes the place of the plane that the plan in hand is farthest from.
   */
  void add(Course course, double thrustEnds, double time, Vec3 centre, Vec3 normal, double kept) {
    found++;
    int index = count < MOST_LIMITS ? count++ : slackest();
    if (index < 0) {
      return;
    }
    double unforced = course.position(time, unit, scratch).dot(normal);
    for (int row = 0; row < SIZE; row++) {
      unit[row] = 1;
      weights[index][row] = course.position(time, unit, scratch).dot(normal) - unforced;
      unit[row] = 0;
    }
    until[index] = thrustEnds;
    least[index] = STANDOFF * kept + centre.dot(normal) - unforced;
  }

  /** Makes these the solver's limits. */
  void impose() {
    solver.relax();
    for (int i = 0; i < count; i++) {
      solver.require(weights[i], until[i], least[i]);
    }
  }

  /** Turns an offset into the unit normal nearest to it that is square to a motion. */
  static Vec3 across(Vec3 offset, Vec3 motion) {
    double square = motion.dot(motion);
    if (square > 0) {
      offset.addScaled(-offset.dot(motion) / square, motion);
    }
    if (offset.norm() < 1e-6) {
      // Dead ahead: go round in the orbit's plane if that is a way round.
      offset.set(-motion.y, motion.x, 0);
    }
    return offset.norm() > 0 ? offset.normalize() : offset.set(1, 0, 0);
  }

  private int slackest() {
    int slackest = -1;
    double most = 1e-3;
    for (int i = 0; i < count; i++) {
      solver.changeBefore(until[i], change);
      double slack = -least[i];
      for (int row = 0; row < SIZE; row++) {
        slack += weights[i][row] * change[row];
      }
      if (slack > most) {
        most = slack;
        slackest = i;
      }
    }
    return slackest;
  }
}
