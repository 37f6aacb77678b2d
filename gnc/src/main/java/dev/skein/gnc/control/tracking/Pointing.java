package dev.skein.gnc.control.tracking;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;

/** A craft's attitude in the formation frame at the next cycle, when a torque asked now acts. */
public final class Pointing {
  /** Its scalar part is never negative. */
  public final Quat bodyToLvlh = new Quat();

  /** Inertial. */
  public final Vec3 rateBody = new Vec3();

  /** The formation frame's inertial rate. */
  public final Vec3 frameRateBody = new Vec3();

  public final Vec3 frameAccelerationBody = new Vec3();

  /** The body's rate as seen in the formation frame. */
  public final Vec3 relativeRateBody = new Vec3();

  public final Mat3 inertia;

  private final Mat3 inverseInertia;
  private final double maxTorque;
  private final double step;
  private final Vec3 acceleration = new Vec3();
  private final Vec3 scratch = new Vec3();
  private final Quat turn = new Quat();

  /** The step is one cycle, in seconds. */
  public Pointing(Mat3 inertia, double maxTorque, double step) {
    this.inertia = inertia;
    this.maxTorque = maxTorque;
    this.step = step;
    inverseInertia = new Mat3().setInverse(inertia);
  }

  /** Carries an estimate over one cycle, under the torque that was asked for in the last one. */
  public Pointing predict(AttitudeEstimate attitude, FormationFrame frame, Vec3 torqueBody) {
    acceleration
        .set(torqueBody)
        .clamp(maxTorque)
        .addCross(-1, attitude.rateBody, scratch.set(attitude.rateBody).transform(inertia))
        .transform(inverseInertia);
    rateBody.set(attitude.rateBody).addScaled(step, acceleration);

    bodyToLvlh.setRelative(frame.lvlhToEci, attitude.bodyToEci);
    frameRateBody.set(frame.rateLvlh).rotateBack(bodyToLvlh);
    scratch.setDifference(rateBody, frameRateBody).addScaled(-step / 2, acceleration).scale(step);
    bodyToLvlh.setProduct(bodyToLvlh, turn.setRotationVector(scratch));
    if (bodyToLvlh.w < 0) {
      bodyToLvlh.set(-bodyToLvlh.x, -bodyToLvlh.y, -bodyToLvlh.z, -bodyToLvlh.w);
    }

    frameRateBody.set(frame.rateLvlh).rotateBack(bodyToLvlh);
    frameAccelerationBody.set(frame.angularAccelerationLvlh).rotateBack(bodyToLvlh);
    relativeRateBody.setDifference(rateBody, frameRateBody);
    return this;
  }
}
