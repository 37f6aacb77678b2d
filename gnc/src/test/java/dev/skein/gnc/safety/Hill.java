package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/** Hill's equations by the midpoint rule, which shares nothing with the flight code's solution. */
final class Hill {
  static final double LOW_ORBIT = 1.083e-3;
  static final double ORBIT_SECONDS = 2 * Math.PI / LOW_ORBIT;

  private Hill() {}

  static Vec3 free(double n, Vec3 r, Vec3 v) {
    return new Vec3(3 * n * n * r.x + 2 * n * v.y, -2 * n * v.x, -n * n * r.z);
  }

  static void step(double n, Vec3 r, Vec3 v, Vec3 thrust, double seconds) {
    Vec3 midR = r.copy().addScaled(seconds / 2, v);
    Vec3 midV = v.copy().addScaled(seconds / 2, free(n, r, v).add(thrust));
    r.addScaled(seconds, midV);
    v.addScaled(seconds, free(n, midR, midV).add(thrust));
  }

  /** The least distance from the origin on a coast. */
  static double nearest(double n, Vec3 position, Vec3 velocity, double seconds) {
    Vec3 r = position.copy();
    Vec3 v = velocity.copy();
    Vec3 none = new Vec3();
    int steps = (int) Math.ceil(seconds / 2);
    double least = r.norm();
    for (int i = 0; i < steps; i++) {
      step(n, r, v, none, seconds / steps);
      least = Math.min(least, r.norm());
    }
    return least;
  }
}
