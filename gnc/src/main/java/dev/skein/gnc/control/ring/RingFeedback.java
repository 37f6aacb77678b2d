package dev.skein.gnc.control.ring;

import dev.skein.fsw.math.Vec3;

/** The feedback of eq. 23 for one 3-vector of the output: its own error, and those beside it. */
final class RingFeedback {
  private final Vec3 error = new Vec3();
  private final Vec3 errorRate = new Vec3();
  private final Vec3 spread = new Vec3();
  private final Vec3 spreadRate = new Vec3();

  void begin(Vec3 ownError, Vec3 ownErrorRate) {
    error.set(ownError);
    errorRate.set(ownErrorRate);
    spread.zero();
    spreadRate.zero();
  }

  void addNeighbour(Vec3 otherError, Vec3 otherErrorRate) {
    spread.add(error).subtract(otherError);
    spreadRate.add(errorRate).subtract(otherErrorRate);
  }

  /** Writes the second derivative wanted of the error. */
  Vec3 acceleration(double kg, double kf, double dg, double df, Vec3 result) {
    return result
        .zero()
        .addScaled(-kg, error)
        .addScaled(-dg, errorRate)
        .addScaled(-kf, spread)
        .addScaled(-df, spreadRate);
  }
}
