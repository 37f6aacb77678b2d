package dev.skein.gnc.attitude;

import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.vehicle.GyroSpec;
import dev.skein.sensors.vehicle.StarTrackerSpec;

/** The multiplicative extended Kalman filter, with a watch for a jump in the gyro's bias. */
final class KalmanAttitudeFilter extends AttitudeFilter {
  /** Chi-squared with three degrees of freedom passes this once in a billion draws. */
  private static final double GATE = 45;

  /** The weight of the past in the running mean of the innovations. */
  private static final double MEMORY = 0.75;

  /** Keeps the update well conditioned if the data sheet claims no error, in rad. */
  private static final double LEAST_SIGMA = 1e-8;

  private final GyroSpec gyro;
  private final double fixPeriod;
  private final Vec3 fixVariance;
  private final ErrorCovariance covariance = new ErrorCovariance();
  private final Mat3 gyroBiasCovariance = new Mat3();

  /** A running mean of the innovations, scaled to unit variance while the model holds. */
  private final Vec3 drift = new Vec3();

  private final Vec3 normalized = new Vec3();
  private final Vec3 biasError = new Vec3();
  private final Quat correction = new Quat();
  private boolean rejectedLast;

  KalmanAttitudeFilter(GyroSpec gyro, StarTrackerSpec starTracker, CycleRate rate) {
    this.gyro = gyro;
    fixPeriod = rate.time(starTracker.period());
    double about = square(Math.max(LEAST_SIGMA, starTracker.boresightSigma()));
    double across = square(Math.max(LEAST_SIGMA, starTracker.crossSigma()));
    fixVariance = new Vec3(about, across, across);
    covariance.add(0, square(gyro.biasSigma()));
  }

  @Override
  void leaveGyro(double rateVariance) {
    super.leaveGyro(rateVariance);
    gyroBiasCovariance.set(covariance.bias);
    covariance.add(0, rateVariance);
  }

  @Override
  void returnToGyro() {
    super.returnToGyro();
    covariance.bias.set(gyroBiasCovariance);
    covariance.decouple();
  }

  @Override
  void loosen(double angleVariance, double rateVariance) {
    covariance.add(angleVariance, rateVariance);
  }

  @Override
  void describeErrors(AttitudeEstimate result) {
    Mat3 bias = covariance.bias;
    result.covarianceBody.set(covariance.angle);
    result.biasVarianceBody.set(bias.rowX.x, bias.rowY.y, bias.rowZ.z);
  }

  @Override
  void propagateErrors(Quat turnOfBody, double seconds) {
    covariance.propagate(turnOfBody, seconds);
    covariance.add(square(gyro.angleWalk()) * seconds, square(gyro.biasWalk()) * seconds);
  }

  @Override
  void restart(Quat fixToEci) {
    bodyToEci.set(fixToEci);
    covariance.angle.setDiagonal(fixVariance.x, fixVariance.y, fixVariance.z);
    covariance.decouple();
    drift.zero();
  }

  @Override
  Outcome update(Quat fixToEci, Vec3 innovationBody) {
    for (int axis = 0; axis < 3; axis++) {
      double variance = covariance.angle.get(axis, axis) + fixVariance.get(axis);
      normalized.setAxis(axis, innovationBody.get(axis) / Math.sqrt(variance));
    }
    // One wild fix is the star tracker's mistake. Two in a row are the filter's.
    boolean wild = normalized.dot(normalized) > GATE;
    rejectedLast = wild && !rejectedLast;
    if (rejectedLast) {
      return Outcome.REJECTED;
    }
    drift.scale(MEMORY).addScaled(Math.sqrt(1 - MEMORY * MEMORY), normalized);
    if (wild || drift.dot(drift) > GATE) {
      return relearnBias(fixToEci, innovationBody);
    }
    biasError.zero();
    for (int axis = 0; axis < 3; axis++) {
      covariance.observe(
          axis, innovationBody.get(axis), fixVariance.get(axis), correctionBody, biasError);
    }
    bodyToEci.setProduct(bodyToEci, correction.setRotationVector(correctionBody));
    biasBody.add(biasError);
    return Outcome.USED;
  }

  /** The bias is off by no more than would build up the whole innovation between two fixes. */
  private Outcome relearnBias(Quat fixToEci, Vec3 innovationBody) {
    double drifted = innovationBody.dot(innovationBody) + fixVariance.maxAbs();
    correctionBody.set(innovationBody);
    restart(fixToEci);
    covariance.add(0, drifted / square(fixPeriod));
    return isOnGyro() ? Outcome.BIAS_JUMPED : Outcome.USED;
  }

  private static double square(double value) {
    return value * value;
  }
}
