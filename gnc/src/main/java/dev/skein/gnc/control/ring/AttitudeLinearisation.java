package dev.skein.gnc.control.ring;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.control.tracking.Pointing;

/** Makes the vector part q of the attitude quaternion a double integrator (eqs. 6 and 11). */
final class AttitudeLinearisation {
  /**
   * The map divides by the scalar part, which is 0 at a half turn. Beyond 157 degrees it divides by
   * this instead: the torque is no longer exact, but stays finite and turns the shorter way.
   */
  private static final double LEAST_SCALAR = 0.2;

  private final Vec3 q = new Vec3();
  private final Vec3 wanted = new Vec3();
  private final Vec3 momentum = new Vec3();

  /** Writes q and q' = (s w + q x w) / 2, with s the scalar part and w the relative rate. */
  void output(Pointing pointing, Vec3 value, Vec3 rate) {
    Quat attitude = pointing.bodyToLvlh;
    value.set(attitude.x, attitude.y, attitude.z);
    rate.setCross(value, pointing.relativeRateBody)
        .addScaled(attitude.w, pointing.relativeRateBody)
        .scale(0.5);
  }

  /** Writes the torque that gives q'' = (s w' + q x w') / 2 - |w|^2 q / 4 a value. */
  Vec3 torque(Pointing pointing, Vec3 secondDerivative, Vec3 result) {
    Quat attitude = pointing.bodyToLvlh;
    Vec3 relative = pointing.relativeRateBody;
    q.set(attitude.x, attitude.y, attitude.z);
    wanted.set(secondDerivative).scale(2).addScaled(relative.dot(relative) / 2, q);
    Vec3 relativeAcceleration =
        result
            .set(wanted)
            .scale(attitude.w)
            .addCross(-1, q, wanted)
            .addScaled(q.dot(wanted) / Math.max(attitude.w, LEAST_SCALAR), q);
    return relativeAcceleration
        .add(pointing.frameAccelerationBody)
        .addCross(-1, relative, pointing.frameRateBody)
        .transform(pointing.inertia)
        .addCross(
            1, pointing.rateBody, momentum.set(pointing.rateBody).transform(pointing.inertia));
  }
}
