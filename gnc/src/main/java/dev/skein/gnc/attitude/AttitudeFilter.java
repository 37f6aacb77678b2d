package dev.skein.gnc.attitude;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;

/**
 * Carries an attitude forward on a measured rate, and corrects it and that rate's bias from fixes.
 * While the gyro is away, a model gives the rate, and the bias stands for that model's error.
 */
abstract class AttitudeFilter {
  /** What a fix did. */
  enum Outcome {
    USED,
    REJECTED,
    BIAS_JUMPED
  }

  final Quat bodyToEci = new Quat();
  final Vec3 biasBody = new Vec3();

  /** The turn by which the last fix moved the attitude. */
  final Vec3 correctionBody = new Vec3();

  private final Vec3 gyroBiasBody = new Vec3();
  private final Vec3 scratch = new Vec3();
  private final Quat turn = new Quat();
  private boolean started;
  private boolean onGyro = true;

  final boolean isStarted() {
    return started;
  }

  final boolean isOnGyro() {
    return onGyro;
  }

  /** Turns for a time at a mean rate, from which the bias has not been taken. */
  final void propagate(Vec3 measuredRateBody, double seconds) {
    turn.setRotationVector(scratch.setDifference(measuredRateBody, biasBody).scale(seconds));
    bodyToEci.setProduct(bodyToEci, turn).normalize();
    propagateErrors(turn, seconds);
  }

  final Outcome correct(Quat fixToEci) {
    correctionBody.zero();
    if (!started) {
      started = true;
      restart(fixToEci);
      return Outcome.USED;
    }
    return update(fixToEci, turn.setRelative(bodyToEci, fixToEci).toRotationVector(scratch));
  }

  /** Sets the gyro's bias aside. The model starts from a rate that has this variance. */
  void leaveGyro(double rateVariance) {
    onGyro = false;
    gyroBiasBody.set(biasBody);
  }

  void returnToGyro() {
    onGyro = true;
    biasBody.set(gyroBiasBody);
  }

  /** Allows for a turn and a change of rate that nothing measured. */
  abstract void loosen(double angleVariance, double rateVariance);

  /** Writes the covariance of the attitude and the variances of the bias. */
  abstract void describeErrors(AttitudeEstimate result);

  abstract void propagateErrors(Quat turnOfBody, double seconds);

  /** Takes a fix as the attitude, and keeps what is known of the bias. */
  abstract void restart(Quat fixToEci);

  abstract Outcome update(Quat fixToEci, Vec3 innovationBody);
}
