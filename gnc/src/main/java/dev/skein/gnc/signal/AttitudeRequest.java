package dev.skein.gnc.signal;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;

/**
 * A component's wish to turn the craft for a while. It counts only in a cycle in which it is
 * written, so a component that stops writing, or fails, hands the attitude back.
 */
@Internal
public final class AttitudeRequest {
  /** What is asked for. */
  public enum Kind {
    NONE,
    /** All of {@link AttitudeRequest#bodyToEci}. */
    ATTITUDE,
    /** One axis along a direction, by the shortest turn. */
    AXIS
  }

  public Kind kind = Kind.NONE;
  public final Quat bodyToEci = new Quat();
  public final Vec3 axisBody = new Vec3();
  public final Vec3 directionEci = new Vec3();

  /** The inertial rate at which the attitude or the direction turns, in rad/s. */
  public final Vec3 rateEci = new Vec3();

  /** Asks for an attitude that is fixed among the stars, unless {@link #turning} follows. */
  public AttitudeRequest hold(Quat wantedBodyToEci) {
    kind = Kind.ATTITUDE;
    bodyToEci.set(wantedBodyToEci);
    rateEci.zero();
    return this;
  }

  /** Asks for a body axis along an inertial direction. Neither need be of unit length. */
  public AttitudeRequest align(Vec3 wantedAxisBody, Vec3 wantedDirectionEci) {
    kind = Kind.AXIS;
    axisBody.set(wantedAxisBody).normalize();
    directionEci.set(wantedDirectionEci).normalize();
    rateEci.zero();
    return this;
  }

  public void turning(Vec3 wantedRateEci) {
    rateEci.set(wantedRateEci);
  }

  /** Hands the attitude back. */
  public void release() {
    kind = Kind.NONE;
  }
}
