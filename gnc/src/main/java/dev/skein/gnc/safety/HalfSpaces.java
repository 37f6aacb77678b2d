package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import java.util.Arrays;
import java.util.stream.Stream;

/** Constraints n . u >= least, and the vector nearest to a wish that meets them. */
final class HalfSpaces {
  private static final int SWEEPS = 40;
  private static final int RELAXATIONS = 8;

  /** A shortfall below this share of the limit counts as none. */
  private static final double TOLERANCE = 1e-4;

  private final Vec3[] normals;
  private final double[] least;
  private final double[] multipliers;
  private final Vec3 wish = new Vec3();
  private final Vec3 smallest = new Vec3();
  private int count;

  HalfSpaces(int capacity) {
    normals = Stream.generate(Vec3::new).limit(capacity).toArray(Vec3[]::new);
    least = new double[capacity];
    multipliers = new double[capacity];
  }

  void clear() {
    count = 0;
  }

  /** The normal must be a unit vector. */
  void add(Vec3 normal, double leastValue) {
    normals[count].set(normal);
    least[count++] = leastValue;
  }

  /**
   * Moves a vector into the half-spaces, and then within a limit on its length. Where both cannot
   * be had the wish gives way first; where the constraints conflict, they share the shortfall.
   */
  void confine(Vec3 u, double limit) {
    for (int i = 0; i < count; i++) {
      least[i] = Math.min(least[i], limit);
    }
    project(u, limit);
    if (u.norm() > limit) {
      project(smallest.zero(), limit);
      if (smallest.norm() >= limit) {
        u.set(smallest).scale(limit / smallest.norm());
      } else {
        // Both ends meet the constraints, and so does the point between them that meets the limit.
        u.subtract(smallest).normalize();
        double along = smallest.dot(u);
        u.scale(Math.sqrt(along * along + limit * limit - smallest.dot(smallest)) - along)
            .add(smallest);
      }
    }
  }

  private void project(Vec3 u, double limit) {
    wish.set(u);
    double slack = 0;
    for (int i = 0; i < RELAXATIONS; i++) {
      double shortfall = hildreth(u.set(wish), slack);
      if (shortfall <= TOLERANCE * limit) {
        return;
      }
      slack += shortfall / 2;
    }
  }

  /** Hildreth's method: ascent of the dual, a constraint at a time. Returns the worst shortfall. */
  private double hildreth(Vec3 u, double slack) {
    Arrays.fill(multipliers, 0, count, 0);
    boolean moved = true;
    for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
      moved = false;
      for (int i = 0; i < count; i++) {
        double step = Math.max(-multipliers[i], least[i] - slack - normals[i].dot(u));
        multipliers[i] += step;
        u.addScaled(step, normals[i]);
        moved |= Math.abs(step) > 1e-15;
      }
    }
    double shortfall = 0;
    for (int i = 0; i < count; i++) {
      shortfall = Math.max(shortfall, least[i] - slack - normals[i].dot(u));
    }
    return shortfall;
  }
}
