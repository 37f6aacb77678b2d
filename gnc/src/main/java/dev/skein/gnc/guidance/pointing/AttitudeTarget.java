package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeRequest;

/**
 * An attitude to hold, and its inertial rate. It moves by the shortest turn from where it was, so
 * an angle that nobody asks for stays as it is.
 */
@Internal
public final class AttitudeTarget {
  /** Within this sine of a half turn, rounding would choose the axis to turn about. */
  private static final double OPPOSED = 1e-6;

  public final Quat bodyToEci = new Quat();
  public final Vec3 rateEci = new Vec3();

  private final Vec3 from = new Vec3();
  private final Vec3 normal = new Vec3();
  private final Quat turn = new Quat();

  /** Stands still at an attitude. */
  public void restAt(Quat attitude) {
    bodyToEci.set(attitude);
    rateEci.zero();
  }

  public void follow(AttitudeRequest request) {
    if (request.kind == AttitudeRequest.Kind.ATTITUDE) {
      bodyToEci.set(request.bodyToEci);
    } else {
      align(request.axisBody, request.directionEci);
    }
    rateEci.set(request.rateEci);
  }

  /** Both are of unit length. */
  private void align(Vec3 axisBody, Vec3 directionEci) {
    double cosine = from.set(axisBody).rotate(bodyToEci).dot(directionEci);
    normal.setCross(from, directionEci);
    if (cosine < 0 && normal.norm() < OPPOSED) {
      normal.zero().setAxis(Math.abs(from.x) < 0.5 ? 0 : 1, 1).setCross(from, normal);
    }
    turn.set(normal.x, normal.y, normal.z, 1 + cosine);
    bodyToEci.setProduct(turn, bodyToEci).normalize();
  }
}
