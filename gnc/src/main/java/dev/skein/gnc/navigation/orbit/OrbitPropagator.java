package dev.skein.gnc.navigation.orbit;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;

/** Moves a state along its orbit with the classical Runge-Kutta method. */
final class OrbitPropagator {
  /** In low orbit this step costs about a millimetre a revolution. */
  private static final double LONGEST_STEP = 2;

  private final Gravity gravity;
  private final Vec3 first = new Vec3();
  private final Vec3 second = new Vec3();
  private final Vec3 third = new Vec3();
  private final Vec3 fourth = new Vec3();

  OrbitPropagator(Gravity gravity) {
    this.gravity = gravity;
  }

  void advance(Vec3 position, Vec3 velocity, double seconds) {
    long steps = (long) Math.ceil(Math.abs(seconds) / LONGEST_STEP);
    for (long i = 0; i < steps; i++) {
      step(position, velocity, seconds / steps);
    }
  }

  private void step(Vec3 r, Vec3 v, double h) {
    gravity.acceleration(r, first);
    gravity.acceleration(second.set(r).addScaled(h / 2, v), second);
    gravity.acceleration(third.set(r).addScaled(h / 2, v).addScaled(h * h / 4, first), third);
    gravity.acceleration(fourth.set(r).addScaled(h, v).addScaled(h * h / 2, second), fourth);
    // The small terms are summed first, so that each large vector is rounded once a step.
    fourth.add(first).addScaled(2, second).addScaled(2, third);
    r.addScaled(h, first.add(second).add(third).scale(h / 6).add(v));
    v.addScaled(h / 6, fourth);
  }
}
