package dev.skein.gnc.dynamics;

import dev.skein.fsw.math.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A Kalman filter on a position and a velocity that are measured directly. Its owner moves the
 * state, and says how errors move with it.
 */
public final class StateFilter {
  private static final int SIZE = 6;

  public final Vec3 position = new Vec3();
  public final Vec3 velocity = new Vec3();

  /** Moves an error in position and velocity over one interval, in place. It must be linear. */
  public interface ErrorMotion {
    void move(Vec3 positionError, Vec3 velocityError);
  }

  private final DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
  private final double[] gain = new double[SIZE];
  private final double[] column = new double[SIZE];
  private final Vec3 upper = new Vec3();
  private final Vec3 lower = new Vec3();

  /** Starts the covariance afresh, with no correlation. */
  public void reset(Vec3 positionSigma, double velocitySigma) {
    covariance.zero();
    for (int axis = 0; axis < 3; axis++) {
      covariance.set(axis, axis, positionSigma.get(axis) * positionSigma.get(axis));
      covariance.set(axis + 3, axis + 3, velocitySigma * velocitySigma);
    }
  }

  /** P = F P F' + Q, for white acceleration of this density, in m2/s3, on each axis. */
  public void predictCovariance(ErrorMotion motion, double seconds, double noiseDensity) {
    moveColumns(motion);
    CommonOps_DDRM.transpose(covariance);
    moveColumns(motion);
    double velocityVariance = noiseDensity * seconds;
    for (int axis = 0; axis < 3; axis++) {
      covariance.add(axis, axis, velocityVariance * seconds * seconds / 3);
      covariance.add(axis, axis + 3, velocityVariance * seconds / 2);
      covariance.add(axis + 3, axis, velocityVariance * seconds / 2);
      covariance.add(axis + 3, axis + 3, velocityVariance);
    }
  }

  /** The largest innovation among a position's elements, in standard deviations. */
  public double positionInnovation(Vec3 measured, Vec3 sigma) {
    double worst = 0;
    for (int axis = 0; axis < 3; axis++) {
      worst = Math.max(worst, innovation(axis, measured.get(axis), sigma.get(axis)));
    }
    return worst;
  }

  public double velocityInnovation(Vec3 measured, double sigma) {
    double worst = 0;
    for (int axis = 0; axis < 3; axis++) {
      worst = Math.max(worst, innovation(axis + 3, measured.get(axis), sigma));
    }
    return worst;
  }

  /** Each sigma must be above zero. */
  public void updatePosition(Vec3 measured, Vec3 sigma) {
    for (int axis = 0; axis < 3; axis++) {
      update(axis, measured.get(axis), sigma.get(axis));
    }
  }

  public void updateVelocity(Vec3 measured, double sigma) {
    for (int axis = 0; axis < 3; axis++) {
      update(axis + 3, measured.get(axis), sigma);
    }
  }

  /** The root of the trace of the position's covariance. */
  public double positionSigma() {
    return Math.sqrt(covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2));
  }

  public double velocitySigma() {
    return Math.sqrt(covariance.get(3, 3) + covariance.get(4, 4) + covariance.get(5, 5));
  }

  private double element(int index) {
    return index < 3 ? position.get(index) : velocity.get(index - 3);
  }

  private double innovation(int index, double measured, double sigma) {
    return Math.abs(measured - element(index))
        / Math.sqrt(covariance.get(index, index) + sigma * sigma);
  }

  /** Joseph's form, (I - K H) P (I - K H)' + K R K', which rounding cannot make negative. */
  private void update(int index, double measured, double sigma) {
    double innovation = measured - element(index);
    double variance = covariance.get(index, index) + sigma * sigma;
    for (int i = 0; i < SIZE; i++) {
      column[i] = covariance.get(index, i);
      gain[i] = column[i] / variance;
    }
    for (int i = 0; i < SIZE; i++) {
      double reduced = covariance.get(i, index) - gain[i] * column[index];
      for (int j = 0; j < SIZE; j++) {
        double once = covariance.get(i, j) - gain[i] * column[j];
        covariance.set(i, j, once - reduced * gain[j] + gain[i] * sigma * sigma * gain[j]);
      }
    }
    position.addScaled(innovation, upper.set(gain[0], gain[1], gain[2]));
    velocity.addScaled(innovation, lower.set(gain[3], gain[4], gain[5]));
  }

  private void moveColumns(ErrorMotion motion) {
    for (int j = 0; j < SIZE; j++) {
      upper.set(covariance.get(0, j), covariance.get(1, j), covariance.get(2, j));
      lower.set(covariance.get(3, j), covariance.get(4, j), covariance.get(5, j));
      motion.move(upper, lower);
      for (int axis = 0; axis < 3; axis++) {
        covariance.set(axis, j, upper.get(axis));
        covariance.set(axis + 3, j, lower.get(axis));
      }
    }
  }

  /**
   * The former name of {@link #positionInnovation}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public double positionSurprise(Vec3 measured, Vec3 sigma) {
    return positionInnovation(measured, sigma);
  }

  /**
   * The former name of {@link #velocityInnovation}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public double velocitySurprise(Vec3 measured, double sigma) {
    return velocityInnovation(measured, sigma);
  }
}
