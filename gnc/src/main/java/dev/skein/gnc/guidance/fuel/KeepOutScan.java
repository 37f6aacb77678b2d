package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.Approach.SAMPLES;

import dev.skein.fsw.math.Vec3;
import java.util.Arrays;

/** Searches a plan for passes too near another craft, and makes a cut at the worst of each. */
final class KeepOutScan {
  private static final int SAMPLES_A_STEP = 32;

  /** From a start or an end that is itself too near, room is won over this share of the move. */
  private static final double RAMP = 0.1;

  private final FuelSolver solver;
  private final Cuts cuts;
  private final Vec3[] own = new Vec3[SAMPLES + 1];
  private final double[] change = new double[ImpulseResponse.SIZE];
  private final Approach approach = new Approach();
  private final Vec3 centre = new Vec3();
  private final Vec3 offset = new Vec3();
  private final Vec3 worstMotion = new Vec3();
  private final Vec3 lean = new Vec3();
  private double start;
  private double spacing;
  private int other;
  private int sample;
  private double firstDistance;
  private double lastDistance;
  private double worstDepth;
  private double worstTime;
  private double worstKept;

  KeepOutScan(FuelSolver solver, Cuts cuts) {
    this.solver = solver;
    this.cuts = cuts;
    Arrays.setAll(own, i -> new Vec3());
  }

  /** The side is a unit vector toward where craft are to be passed, or zero for the nearer. */
  void begin(double from, double to, Vec3 side) {
    lean.set(side);
    start = from;
    spacing = (to - from) / SAMPLES;
    other = -1;
    sample = 0;
    worstDepth = 0;
  }

  /** Returns true when every other craft has been searched. */
  boolean step(Course course, Obstacles obstacles) {
    for (int i = 0; i < SAMPLES_A_STEP && sample <= SAMPLES; i++, sample++) {
      if (other < 0) {
        position(course, start + sample * spacing, own[sample]);
      } else {
        compare(course, obstacles);
      }
    }
    if (sample > SAMPLES) {
      endPass(course, obstacles);
      sample = 0;
      other++;
    }
    return other >= obstacles.count();
  }

  private void compare(Course course, Obstacles obstacles) {
    if (sample == 0) {
      approach.restart();
      firstDistance = distance(obstacles, 0);
      lastDistance = distance(obstacles, SAMPLES);
    }
    if (!obstacles.position(other, start + sample * spacing, centre)) {
      approach.restart();
    } else if (approach.next(offset.setDifference(own[sample], centre))) {
      double at = sample - 1 + approach.fraction;
      double wanted = obstacles.distance(approach.chord.norm() / spacing);
      double kept =
          Math.min(eased(wanted, firstDistance, at), eased(wanted, lastDistance, SAMPLES - at));
      if (approach.distance >= kept) {
        endPass(course, obstacles);
      } else if (kept - approach.distance > worstDepth) {
        worstDepth = kept - approach.distance;
        worstTime = start + at * spacing;
        worstKept = kept;
        worstMotion.set(approach.chord).scale(approach.fraction % 1 == 0 ? 0 : 1);
      }
    }
  }

  private static double eased(double wanted, double atEnd, double samplesAway) {
    double share = samplesAway / (RAMP * SAMPLES);
    return Math.min(wanted, atEnd / Cuts.STANDOFF + wanted * share * share);
  }

  private double distance(Obstacles obstacles, int at) {
    return obstacles.position(other, start + at * spacing, centre)
        ? own[at].distance(centre)
        : Double.POSITIVE_INFINITY;
  }

  private void endPass(Course course, Obstacles obstacles) {
    if (worstDepth > 0
        && obstacles.position(other, worstTime, centre)
        && position(course, worstTime, offset).subtract(centre).norm() < worstKept) {
      offset.addScaled(worstKept, lean);
      cuts.add(course, worstTime, worstTime, centre, Cuts.across(offset, worstMotion), worstKept);
    }
    worstDepth = 0;
  }

  private Vec3 position(Course course, double time, Vec3 result) {
    solver.changeBefore(time, change);
    return course.position(time, change, result);
  }
}
