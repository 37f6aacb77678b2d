package dev.skein.gnc.signal;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;

/** This craft's attitude. Written every cycle. */
public final class AttitudeEstimate {
  public boolean valid;
  public final Quat bodyToEci = new Quat();

  /** Inertial, in rad/s. */
  public final Vec3 rateBody = new Vec3();

  /** Of the small turn e in: truth = estimate exp(e). In rad2; zero with ideal hardware. */
  public final Mat3 covarianceBody = new Mat3();

  /** The variance of the gyro's remaining bias about each axis, in (rad/s)2. */
  public final Vec3 biasVarianceBody = new Vec3();
}
