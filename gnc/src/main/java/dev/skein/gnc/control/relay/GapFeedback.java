package dev.skein.gnc.control.relay;

import dev.skein.fsw.math.Vec3;

/** A craft's own term of the relayed control, from the error of its gap to the craft ahead. */
final class GapFeedback {
  private GapFeedback() {}

  /** Eq. 25's kp e. The damping acts on the craft's own velocity, and is not passed on. */
  static Vec3 onString(double kp, Vec3 gapError, Vec3 result) {
    return result.set(gapError).scale(kp);
  }

  /**
   * Eq. 49's kp dp + kd dp' with p = R(nt) (x, y / 2), turned back and with its y part doubled. The
   * two turns cancel but for R's rate, so no angle is needed, and no agreement on one. Motion on a
   * free 2:1 ellipse is not damped.
   */
  static Vec3 inOrbit(
      double kp, double kd, double meanMotion, Vec3 gapError, Vec3 gapRate, Vec3 result) {
    return result
        .set(-meanMotion * gapError.y / 2, 2 * meanMotion * gapError.x, 0)
        .add(gapRate)
        .scale(kd)
        .addScaled(kp, gapError);
  }

  /**
   * The kd above which {@link #inOrbit} is stable under the Clohessy-Wiltshire equations. Of the
   * Routh-Hurwitz conditions in the plane, only kd^2 n^2 > kp (3 n^2 - kp) can fail.
   */
  static double leastDamping(double kp, double meanMotion) {
    double shortfall = 3 * meanMotion * meanMotion - kp;
    return shortfall > 0 ? Math.sqrt(kp * shortfall) / meanMotion : 0;
  }
}
