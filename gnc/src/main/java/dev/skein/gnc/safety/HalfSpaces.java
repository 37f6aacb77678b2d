package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import java.util.stream.Stream;

/**
 * Constraints n . u >= least, and the vector nearest to a wish that meets them within a limit on
 * its length. The method is Seidel's, and exact: if the best vector so far breaks the next
 * constraint, the new best lies on that constraint's plane. An iterative method would stall between
 * nearly opposite planes, which is just where a squeezed craft is.
 */
final class HalfSpaces {
  private static final int BISECTIONS = 24;

  /** Planes within this sine of each other count as parallel. */
  private static final double PARALLEL = 1e-9;

  /** A shortfall below this share of the limit counts as none. */
  private static final double TOLERANCE = 1e-9;

  private final Vec3[] normals;
  private final double[] least;
  private final Vec3 wish = new Vec3();
  private final Vec3 foot = new Vec3();
  private final Vec3 along = new Vec3();
  private final Vec3 trial = new Vec3();
  private int count;

  /** The constraints before this one can all be met, and give way no further. */
  private int settled;

  private double limit;
  private double slack;

  HalfSpaces(int capacity) {
    normals = Stream.generate(Vec3::new).limit(capacity).toArray(Vec3[]::new);
    least = new double[capacity];
  }

  /** Starts afresh, with a limit on the vector's length. */
  void clear(double longest) {
    limit = longest;
    count = 0;
    settled = 0;
  }

  /** The normal must be a unit vector. */
  void add(Vec3 normal, double leastValue) {
    if (leastValue > -limit) {
      normals[count].set(normal);
      least[count++] = Math.min(leastValue, limit);
    }
  }

  /**
   * Ranks the constraints added since the last call above any that follow. If they cannot all be
   * met, they share the shortfall equally.
   */
  void settle() {
    wish.zero();
    slack = 0;
    if (!solve(trial)) {
      double tooLittle = 0;
      double enough = 2 * limit;
      for (int i = 0; i < BISECTIONS; i++) {
        slack = (tooLittle + enough) / 2;
        if (solve(trial)) {
          enough = slack;
        } else {
          tooLittle = slack;
        }
      }
      for (int i = settled; i < count; i++) {
        least[i] -= enough;
      }
    }
    settled = count;
  }

  /** Moves a vector to the nearest place that the constraints and the limit allow. */
  void confine(Vec3 u) {
    settle();
    wish.set(u);
    if (!solve(u)) {
      // Rounding can lose a region that has shrunk to a point; this is the search that found it.
      wish.zero();
      solve(u);
    }
  }

  private boolean solve(Vec3 u) {
    shorten(u.set(wish), limit);
    for (int i = 0; i < count; i++) {
      if (breaks(u, i) && !solveOnPlane(i, u)) {
        return false;
      }
    }
    return true;
  }

  private boolean solveOnPlane(int i, Vec3 u) {
    u.set(wish).addScaled(-wish.dot(normals[i]), normals[i]);
    shorten(u, Math.sqrt(Math.max(0, limit * limit - bound(i) * bound(i))));
    u.addScaled(bound(i), normals[i]);
    for (int j = 0; j < i; j++) {
      if (breaks(u, j) && !solveOnLine(i, j, u)) {
        return false;
      }
    }
    return true;
  }

  private boolean solveOnLine(int i, int j, Vec3 u) {
    double sine = along.setCross(normals[i], normals[j]).norm();
    if (sine < PARALLEL) {
      return false;
    }
    along.scale(1 / sine);
    // The line's nearest point to the origin.
    foot.setCross(along, normals[i])
        .scale((bound(j) - bound(i) * normals[i].dot(normals[j])) / sine)
        .addScaled(bound(i), normals[i]);
    double room = limit * limit - foot.dot(foot);
    if (room < 0) {
      return false;
    }
    double to = Math.sqrt(room);
    double from = -to;
    for (int k = 0; k < j; k++) {
      double slope = normals[k].dot(along);
      double need = bound(k) - normals[k].dot(foot);
      if (slope > PARALLEL) {
        from = Math.max(from, need / slope);
      } else if (slope < -PARALLEL) {
        to = Math.min(to, need / slope);
      } else if (breaks(foot, k)) {
        return false;
      }
    }
    u.set(foot).addScaled(Math.max(from, Math.min(to, wish.dot(along))), along);
    return from <= to;
  }

  private double bound(int i) {
    return i < settled ? least[i] : least[i] - slack;
  }

  private boolean breaks(Vec3 u, int i) {
    return normals[i].dot(u) < bound(i) - TOLERANCE * limit;
  }

  private static void shorten(Vec3 u, double longest) {
    double length = u.norm();
    if (length > longest) {
      u.scale(longest / length);
    }
  }
}
