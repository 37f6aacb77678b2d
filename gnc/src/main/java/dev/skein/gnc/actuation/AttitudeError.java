package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;

/**
 * How far the body is from the attitude to be held. The frame here is one in which that attitude is
 * fixed.
 */
public final class AttitudeError {
  /** The rotation vector from that attitude to the body's. Zero while either is unknown. */
  public final Vec3 angleBody = new Vec3();

  /** The body's rate as seen from that frame, in rad/s. */
  public final Vec3 relativeRateBody = new Vec3();

  /** The angular acceleration that would keep the body turning with the frame, in rad/s2. */
  public final Vec3 frameAccelerationBody = new Vec3();
}
