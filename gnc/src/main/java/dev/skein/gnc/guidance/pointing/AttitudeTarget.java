package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.sensors.formation.PointingSpec;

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
  private final Vec3 third = new Vec3();
  private final Quat turn = new Quat();

  /** Stands still at an attitude. */
  void restAt(Quat attitude) {
    bodyToEci.set(attitude);
    rateEci.zero();
  }

  void follow(AttitudeRequest request) {
    if (request.kind == AttitudeRequest.Kind.ATTITUDE) {
      bodyToEci.set(request.bodyToEci);
    } else {
      align(request.axisBody, request.directionEci);
    }
    rateEci.set(request.rateEci);
  }

  /** Follows a direction with a body axis, and does not spin about it. */
  void aim(Vec3 axisBody, Sightline line) {
    align(axisBody, line.unitEci);
    rateEci.setCross(line.unitEci, line.changeEci);
  }

  /**
   * After {@link #aim}, turns about that direction until a second axis is nearest to a second one.
   * Two that are in line leave the turn as it is.
   */
  void settle(Vec3 axisBody, Sightline line, Vec3 secondAxisBody, Sightline second) {
    double sine = normal.setCross(line.unitEci, second.unitEci).norm();
    if (sine < PointingSpec.IN_LINE) {
      return;
    }
    double sideways =
        second.changeEci.dot(normal.normalize())
            - second.unitEci.dot(line.unitEci) * line.changeEci.dot(normal);
    rateEci.addScaled(sideways / sine, line.unitEci);
    bodyToEci.setAxes(line.unitEci, normal, third.setCross(line.unitEci, normal));
    normal.setCross(axisBody, secondAxisBody).normalize();
    turn.setAxes(axisBody, normal, third.setCross(axisBody, normal));
    bodyToEci.setProduct(bodyToEci, turn.conjugate());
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
