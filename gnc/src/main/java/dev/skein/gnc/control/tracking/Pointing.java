package dev.skein.gnc.control.tracking;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import java.util.stream.Stream;

/** A craft's attitude in the formation frame at the cycle from which a torque asked now acts. */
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

  /** The torques that have been asked for and have yet to act, as a ring. */
  private final Vec3[] pending;

  private int oldest;

  /** With a delay of one cycle, which is the step, in seconds. */
  public Pointing(Mat3 inertia, double maxTorque, double step) {
    this(inertia, maxTorque, step, 1);
  }

  public Pointing(Mat3 inertia, double maxTorque, CycleRate rate) {
    this(inertia, maxTorque, rate.period(), rate.delayCycles());
  }

  private Pointing(Mat3 inertia, double maxTorque, double step, int delayCycles) {
    pending = Stream.generate(Vec3::new).limit(delayCycles).toArray(Vec3[]::new);
    this.inertia = inertia;
    this.maxTorque = maxTorque;
    this.step = step;
    inverseInertia = new Mat3().setInverse(inertia);
  }

  /**
   * Carries an estimate over the delay. Call it in each cycle, with the torque asked in the last.
   */
  public Pointing predict(AttitudeEstimate attitude, FormationFrame frame, Vec3 torqueBody) {
    pending[oldest].set(torqueBody).clamp(maxTorque);
    oldest = (oldest + 1) % pending.length;
    rateBody.set(attitude.rateBody);
    bodyToLvlh.setRelative(frame.lvlhToEci, attitude.bodyToEci);
    for (int i = 0; i < pending.length; i++) {
      advance(frame, pending[(oldest + i) % pending.length]);
    }
    if (bodyToLvlh.w < 0) {
      bodyToLvlh.set(-bodyToLvlh.x, -bodyToLvlh.y, -bodyToLvlh.z, -bodyToLvlh.w);
    }

    frameRateBody.set(frame.rateLvlh).rotateBack(bodyToLvlh);
    frameAccelerationBody.set(frame.angularAccelerationLvlh).rotateBack(bodyToLvlh);
    relativeRateBody.setDifference(rateBody, frameRateBody);
    return this;
  }

  private void advance(FormationFrame frame, Vec3 torqueBody) {
    acceleration
        .set(torqueBody)
        .addCross(-1, rateBody, scratch.set(rateBody).transform(inertia))
        .transform(inverseInertia);
    rateBody.addScaled(step, acceleration);
    frameRateBody.set(frame.rateLvlh).rotateBack(bodyToLvlh);
    scratch.setDifference(rateBody, frameRateBody).addScaled(-step / 2, acceleration).scale(step);
    bodyToLvlh.setProduct(bodyToLvlh, turn.setRotationVector(scratch));
  }
}
