package dev.skein.gnc.control.structure;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.control.tracking.Pointing;

/** The torque of eq. 8, with the wanted rates turned into the body's axes. */
final class AttitudeTracking {
  private final Quat error = new Quat();
  private final Vec3 wantedRate = new Vec3();
  private final Vec3 rateError = new Vec3();
  private final Vec3 scratch = new Vec3();

  Vec3 torque(Pointing body, Placeholder wanted, double kq, double kw, Vec3 result) {
    error.setRelative(body.bodyToLvlh, wanted.bodyToLvlh);
    wantedRate.set(wanted.rateLvlh).rotateBack(body.bodyToLvlh);
    result
        .set(wanted.angularAccelerationLvlh)
        .rotateBack(body.bodyToLvlh)
        .add(body.frameAccelerationBody)
        .addCross(1, body.frameRateBody, wantedRate)
        .transform(body.inertia);
    wantedRate.add(body.frameRateBody);
    rateError.setDifference(body.rateBody, wantedRate);
    return result
        .addCross(
            0.5, body.rateBody, scratch.set(body.rateBody).add(wantedRate).transform(body.inertia))
        .addScaled(error.w < 0 ? -kq : kq, scratch.set(error.x, error.y, error.z))
        .addScaled(-kw, rateError);
  }

  /** |q - qd|^2 + |w - wd|^2, as of the last torque. */
  double squaredError() {
    return 2 - 2 * Math.min(1, Math.abs(error.w)) + rateError.dot(rateError);
  }
}
