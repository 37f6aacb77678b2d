package dev.skein.gnc.attitude;

import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;

/** For ideal hardware: a fix is the attitude, and any drift between fixes is the bias. */
final class ExactAttitudeFilter extends AttitudeFilter {
  /** A drift below this, in rad/s, is put down to rounding. It is 0.02 deg/h. */
  private static final double LEAST_DRIFT = 1e-7;

  private double sinceFix;
  private boolean missedTurn;

  @Override
  void loosen(double angleVariance, double rateVariance) {
    missedTurn |= angleVariance > 0;
  }

  @Override
  void describeErrors(AttitudeEstimate result) {
    result.covarianceBody.setDiagonal(0, 0, 0);
    result.biasVarianceBody.zero();
  }

  @Override
  void propagateErrors(Quat turnOfBody, double seconds) {
    sinceFix += seconds;
  }

  @Override
  void returnToGyro() {
    super.returnToGyro();
    missedTurn = true;
  }

  @Override
  void restart(Quat fixToEci) {
    bodyToEci.set(fixToEci);
    sinceFix = 0;
    missedTurn = false;
  }

  @Override
  Outcome update(Quat fixToEci, Vec3 innovationBody) {
    boolean drifted = !missedTurn && innovationBody.norm() > LEAST_DRIFT * sinceFix;
    if (drifted) {
      biasBody.addScaled(-1 / sinceFix, innovationBody);
    }
    correctionBody.set(innovationBody);
    restart(fixToEci);
    return drifted && isOnGyro() ? Outcome.BIAS_JUMPED : Outcome.USED;
  }
}
