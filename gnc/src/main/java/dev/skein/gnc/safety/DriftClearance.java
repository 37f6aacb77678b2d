package dev.skein.gnc.safety;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import java.util.stream.Stream;

/**
 * How far a coasting pair is from passing within a radius, measured as the least change of velocity
 * that would make it do so. Errors of navigation and of thrust are errors of velocity, so one
 * margin on this measure serves for minutes in deep space and for many orbits alike.
 *
 * <p>At time t the pair is at p + F dv, where F is the velocity block of the Clohessy-Wiltshire
 * transition matrix. For any unit vector n it stays outside while |dv| is below (n . p - radius) /
 * |F' n|. The clearance is the greatest of these over n, and the least over t. Nothing allocates.
 */
@Internal
public final class DriftClearance {
  /** The longest horizon that is sampled closely enough. */
  public static final int MOST_ORBITS = 20;

  /** The closest passes that are kept. */
  static final int MOST_PASSES = 6;

  /** Between samples, in radians of the orbit. */
  private static final double STEP = 0.15;

  private static final int LEAST_SAMPLES = 6;
  private static final int MOST_SAMPLES = (int) (MOST_ORBITS * 2 * Math.PI / STEP) + 1;
  private static final int REFINEMENTS = 18;
  private static final int NEWTON_STEPS = 8;
  private static final double GOLDEN = 0.6180339887498949;

  /** A pass within this share of the radius is head-on, and has no side of its own. */
  private static final double HEAD_ON = 1e-3;

  /** One time at which the clearance is least. */
  static final class Pass {
    /** In m/s; negative if the pass is inside the radius. */
    double clearance;

    /** The direction in which thrust raises the clearance. */
    final Vec3 away = new Vec3();

    /** The clearance's rate of change with no thrust. */
    double freeRate;
  }

  private final Pass[] passes = Stream.generate(Pass::new).limit(MOST_PASSES).toArray(Pass[]::new);
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Vec3 startPosition = new Vec3();
  private final Vec3 startVelocity = new Vec3();
  private final Vec3 position = new Vec3();
  private final Vec3 velocity = new Vec3();

  // The response to a unit of velocity along x and z together, which do not couple, and along y.
  private final Vec3 byXz = new Vec3();
  private final Vec3 byY = new Vec3();
  private final Vec3 rateByXz = new Vec3();
  private final Vec3 rateByY = new Vec3();

  private final Vec3 normal = new Vec3();
  private final Vec3 pull = new Vec3();
  private final Vec3 scratch = new Vec3();
  private double meanMotion;
  private double radius;
  private int count;

  /**
   * Returns the clearance in m/s over so many seconds, which must be above zero. It is negative if
   * the coast enters the radius, and minus infinity if it starts there.
   */
  public double find(
      Vec3 positionLvlh, Vec3 velocityLvlh, double orbitRate, double kept, double seconds) {
    count = 0;
    if (positionLvlh.norm() <= kept) {
      return Double.NEGATIVE_INFINITY;
    }
    startPosition.set(positionLvlh);
    startVelocity.set(velocityLvlh);
    meanMotion = orbitRate;
    radius = kept;
    int samples = (int) Math.min(MOST_SAMPLES, LEAST_SAMPLES + meanMotion * seconds / STEP);
    double step = seconds / samples;
    double before = Double.POSITIVE_INFINITY;
    double here = rank(step);
    for (int k = 1; k <= samples; k++) {
      double after = k < samples ? rank((k + 1) * step) : Double.POSITIVE_INFINITY;
      if (here < before && here <= after) {
        double time = refine((k - 1) * step, Math.min(samples, k + 1) * step);
        boolean atEnd = k == samples && here <= rank(time);
        keep(atEnd ? seconds : time, atEnd);
      }
      before = here;
      here = after;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, passes[i].clearance);
    }
    return least;
  }

  int passCount() {
    return count;
  }

  Pass pass(int index) {
    return passes[index];
  }

  /** A golden-section search, as a fast pass lies between two samples. */
  private double refine(double earliest, double latest) {
    double from = earliest;
    double to = latest;
    double left = rank(to - GOLDEN * (to - from));
    double right = rank(from + GOLDEN * (to - from));
    for (int i = 0; i < REFINEMENTS; i++) {
      if (left < right) {
        to = from + GOLDEN * (to - from);
        right = left;
        left = rank(to - GOLDEN * (to - from));
      } else {
        from = to - GOLDEN * (to - from);
        left = right;
        right = rank(from + GOLDEN * (to - from));
      }
    }
    return (from + to) / 2;
  }

  /** The clearance at a time. Inside the radius it is the depth, so that the deepest is found. */
  private double rank(double time) {
    motion.over(meanMotion, time).drift(position.set(startPosition), velocity.set(startVelocity));
    motion.drift(byXz.zero(), rateByXz.set(1, 0, 1));
    motion.drift(byY.zero(), rateByY.set(0, 1, 0));
    double distance = position.norm();
    if (distance <= radius) {
      normal.set(position).normalize();
      return distance - radius;
    }
    findNormal();
    return (normal.dot(position) - radius) / gain();
  }

  /**
   * The best n is along q = (I + m F F')^-1 p, with m such that |q| is the radius. This is the
   * trust-region problem, and Newton's method on 1 / |q| comes at it from the safe side.
   */
  private void findNormal() {
    double multiplier = 0;
    normal.set(position);
    for (int i = 0; i < NEWTON_STEPS && normal.norm() > (1 + HEAD_ON) * radius; i++) {
      transposed(byXz, byY, normal, pull);
      scratch.set(
          byXz.x * pull.x + byY.x * pull.y, byXz.y * pull.x + byY.y * pull.y, byXz.z * pull.z);
      double slope = normal.dot(solve(multiplier, scratch));
      multiplier += (normal.norm() / radius - 1) * normal.dot(normal) / slope;
      if (!(slope > 0) || !solve(multiplier, scratch.set(position)).isFinite()) {
        // No thrust reaches the radius at this time.
        break;
      }
      normal.set(scratch);
    }
    normal.normalize();
  }

  /** Multiplies by (I + m F F')^-1 in place. */
  private Vec3 solve(double multiplier, Vec3 v) {
    double xx = multiplier * (byXz.x * byXz.x + byY.x * byY.x);
    double xy = multiplier * (byXz.x * byXz.y + byY.x * byY.y);
    double yy = multiplier * (byXz.y * byXz.y + byY.y * byY.y);
    double area = multiplier * (byXz.x * byY.y - byY.x * byXz.y);
    double determinant = 1 + xx + yy + area * area;
    return v.set(
        ((1 + yy) * v.x - xy * v.y) / determinant,
        ((1 + xx) * v.y - xy * v.x) / determinant,
        v.z / (1 + multiplier * byXz.z * byXz.z));
  }

  /** Writes F' n to {@link #pull}, and returns its length, kept from zero. */
  private double gain() {
    return Math.max(1e-9, transposed(byXz, byY, normal, pull).norm());
  }

  private static Vec3 transposed(Vec3 xz, Vec3 y, Vec3 v, Vec3 result) {
    return result.set(xz.x * v.x + xz.y * v.y, y.x * v.x + y.y * v.y, xz.z * v.z);
  }

  private void keep(double time, boolean atEnd) {
    if (rank(time) <= 0 && !atEnd) {
      leaveSideways();
    }
    double gain = gain();
    double clearance = (normal.dot(position) - radius) / gain;
    int index = count < MOST_PASSES ? count : widest();
    if (index < count && passes[index].clearance <= clearance) {
      return;
    }
    count = Math.max(count, index + 1);
    Pass pass = passes[index];
    pass.clearance = clearance;
    pass.away.set(pull).normalize();
    // The horizon moves on with time. Any other pass draws nearer, and thrust loses its leverage.
    pass.freeRate =
        atEnd
            ? normal.dot(velocity) / gain
            : clearance * pass.away.dot(transposed(rateByXz, rateByY, normal, scratch)) / gain;
  }

  /** Along the path, a push would only change the time of the pass. */
  private void leaveSideways() {
    scratch.set(velocity).normalize();
    normal.set(position).addScaled(-position.dot(scratch), scratch);
    if (normal.norm() < HEAD_ON * radius) {
      // The other craft sees the opposite velocity, and so takes the opposite side.
      normal.setCross(scratch, Math.abs(scratch.x) < 0.9 ? pull.set(1, 0, 0) : pull.set(0, 1, 0));
    }
    normal.normalize();
  }

  private int widest() {
    int widest = 0;
    for (int i = 1; i < count; i++) {
      widest = passes[i].clearance > passes[widest].clearance ? i : widest;
    }
    return widest;
  }
}
