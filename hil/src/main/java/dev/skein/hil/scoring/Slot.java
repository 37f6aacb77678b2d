package dev.skein.hil.scoring;

import dev.skein.hil.geometry.Vector;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Where one craft should be, in the slots' axes: fixed, or drifting by the Clohessy-Wiltshire
 * equations from the time {@code since}.
 */
record Slot(Vector start, @Nullable Vector drift, double meanMotion, double since) {
  Vector at(double now, Vector result) {
    Vector v = drift;
    if (v == null) {
      return result.set(start);
    }
    double time = now - since;
    if (meanMotion == 0) {
      return result.set(start).plus(time, v);
    }
    double n = meanMotion;
    double angle = n * time;
    double s = FastMath.sin(angle);
    double c = FastMath.cos(angle);
    return result.set(
        (4 - 3 * c) * start.x + (s * v.x + 2 * (1 - c) * v.y) / n,
        6 * (s - angle) * start.x + start.y + (2 * (c - 1) * v.x + (4 * s - 3 * angle) * v.y) / n,
        c * start.z + s * v.z / n);
  }
}
