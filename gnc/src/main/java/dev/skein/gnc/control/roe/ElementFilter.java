package dev.skein.gnc.control.roe;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.RelativeElements;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A Kalman filter on the mean elements, the differential drag and the thrust's scale.
 *
 * <p>Navigation's velocity is too noisy to coast on: 0.1 mm/s is 1.7 m along track in each orbit.
 * So the measurement is the position that the measured elements map to, from which the velocity's
 * error cancels.
 */
final class ElementFilter {
  /** The states from here on are learned, and outlive a restart: three of drag, and the scale. */
  static final int DRAG = RelativeElements.SIZE;

  static final int SCALE = DRAG + 3;
  static final int SIZE = SCALE + 1;

  // What is assumed before anything is measured: 1-sigma, in m/s, m/s2 and as a fraction.
  private static final double FIRST_SPEED = 0.01;
  private static final double FIRST_DRAG = 2e-7;
  private static final double FIRST_SCALE = 0.1;

  /** In m. Navigation's errors and the theory's are taken to be no less, and to last so many s. */
  private static final double LEAST_SIGMA = 0.05;

  private static final double CORRELATION_SECONDS = 60;

  /** Unmodelled acceleration, 1-sigma and held for 1 s, and the most by which it is raised. */
  private static final double QUIET = 1e-6;

  private static final double MOST_UNREST = 1e4;

  /** In an orbit the drag may change by this share of itself, and by this many m/s2 besides. */
  private static final double DRAG_CHANGE = 0.05;

  private static final double LEAST_DRAG_CHANGE = 1e-9;

  /** The model's error in a burn on a circular orbit, and how far each burn may move the scale. */
  private static final double BURN_ERROR = 0.003;

  /** A scale that is off by more than this factor is of thrust that failed, and will not last. */
  private static final double MOST_SCALE = 4;

  private static final double SURPRISE_SIGMAS = 2.5;
  private static final double GATE_SIGMAS = 10;
  private static final int REJECTIONS_BEFORE_RESTART = 3;

  private final double[] state = new double[SIZE];
  private final DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
  private final DMatrixRMaj transition = CommonOps_DDRM.identity(SIZE);
  private final DMatrixRMaj product = new DMatrixRMaj(SIZE, SIZE);
  private final double[][] rows = new double[3][RelativeElements.SIZE];
  private final double[] column = new double[SIZE];
  private final double thrustError;

  /** The epoch and the orbit. Its elements are scratch. */
  private final Coast model = new Coast();

  /** What the thrust commanded since the epoch would do at full scale, carried back to it. */
  private final RelativeElements pushed = new RelativeElements();

  private final RelativeElements work = new RelativeElements();
  private final Vec3 vector = new Vec3();
  private final Vec3 measuredLvlh = new Vec3();
  private boolean started;
  private double unrest = 1;
  private double recentDeltaV;
  private double burnDeltaV;
  private int rejections;

  /** The thrust's error is 1-sigma, as a fraction, of what differs from one burn to the next. */
  ElementFilter(double thrustError) {
    this.thrustError = thrustError;
    for (int i = DRAG; i < SCALE; i++) {
      restore(i, 0, FIRST_DRAG * FIRST_DRAG);
    }
    forgetThrust();
  }

  /**
   * For when commanded thrust may not have come, which says nothing of the next burn. It starts
   * afresh from the next measurement, and keeps only the drag.
   */
  void forgetThrust() {
    for (int i = 0; i < SIZE; i++) {
      covariance.set(i, SCALE, 0);
      covariance.set(SCALE, i, 0);
    }
    restore(SCALE, 1, FIRST_SCALE * FIRST_SCALE);
    started = false;
  }

  boolean isStarted() {
    return started;
  }

  double get(int index) {
    return state[index];
  }

  double variance(int index) {
    return covariance.get(index, index);
  }

  /** Sets a learned state, before the first measurement. */
  void restore(int index, double value, double variance) {
    state[index] = value;
    covariance.set(index, index, variance);
  }

  /** Delivered over commanded thrust. */
  double thrustScale() {
    return state[SCALE];
  }

  /** Of da, in m. It is what makes the future uncertain. */
  double daSigma() {
    return Math.sqrt(variance(0));
  }

  /** Writes the coast that follows all thrust so far, and returns it. */
  Coast estimate(Coast result) {
    load(state, result.set(model));
    return result;
  }

  /** Notes commanded thrust. */
  void addImpulse(double time, Vec3 impulseLvlh) {
    if (started) {
      pushed.addScaled(1, model.response(time, impulseLvlh, model.epoch, work));
      recentDeltaV += impulseLvlh.norm();
    }
  }

  /** Moves on to a time, at which the origin has this orbit. */
  void predict(double time, MeanElements mean) {
    if (started) {
      for (int j = 0; j < SIZE; j++) {
        Arrays.fill(column, 0);
        column[j] = 1;
        load(column, model).at(time, work);
        for (int i = 0; i < RelativeElements.SIZE; i++) {
          transition.set(i, j, work.get(i));
        }
      }
      load(state, model).at(time, work).toArray(state);
      CommonOps_DDRM.mult(transition, covariance, product);
      CommonOps_DDRM.multTransB(product, transition, covariance);
      addProcessNoise(time, mean.origin().eccentricity());
    }
    pushed.zero();
    recentDeltaV = 0;
    model.startAt(time, mean);
  }

  /**
   * Takes elements measured at the time last predicted to, so many seconds after the last such.
   * Returns false if it could not explain them, and started afresh from them.
   */
  boolean correct(RelativeElements measured, double positionSigma, double seconds) {
    double variance = positionSigma * positionSigma + LEAST_SIGMA * LEAST_SIGMA;
    if (!started) {
      restart(measured, variance);
      return true;
    }
    measured.position(model.latitude, measuredLvlh);
    for (int j = 0; j < RelativeElements.SIZE; j++) {
      Arrays.fill(column, 0);
      column[j] = 1;
      work.set(column).position(model.latitude, vector);
      for (int axis = 0; axis < 3; axis++) {
        rows[axis][j] = vector.get(axis);
      }
    }
    double sigmas = 0;
    for (int axis = 0; axis < 3; axis++) {
      sigmas = Math.max(sigmas, Math.abs(innovation(axis)) / Math.sqrt(project(axis) + variance));
    }
    // A filter that lags is allowing for too little. It recovers its calm in about an orbit.
    double share = Math.min(1, seconds / CORRELATION_SECONDS);
    unrest *= sigmas > SURPRISE_SIGMAS ? 1 + share : 1 - share / 50;
    unrest = Math.max(1, Math.min(MOST_UNREST, unrest));
    if (sigmas <= GATE_SIGMAS) {
      rejections = 0;
      for (int axis = 0; axis < 3; axis++) {
        update(axis, variance / share);
      }
    } else {
      rejections++;
    }
    boolean credible = state[SCALE] > 1 / MOST_SCALE && state[SCALE] < MOST_SCALE;
    if (!credible || rejections == REJECTIONS_BEFORE_RESTART) {
      forgetThrust();
      restart(measured, variance);
      return false;
    }
    return true;
  }

  private Coast load(double[] values, Coast result) {
    result.elements.set(values).addScaled(values[SCALE], pushed);
    result.drag = values[DRAG];
    result.dragCos = values[DRAG + 1];
    result.dragSin = values[DRAG + 2];
    return result;
  }

  private void addProcessNoise(double time, double eccentricity) {
    double seconds = time - model.epoch;
    // Within one burn the errors add up, and do not average out.
    double squaredDeltaV = recentDeltaV * (recentDeltaV + 2 * burnDeltaV);
    double quiet = unrest * QUIET;
    addSpeedVariance(
        time - seconds / 2,
        time,
        quiet * quiet * seconds + thrustError * thrustError * squaredDeltaV);
    // The model's error is not one of velocity alone: it moves the mapped position too.
    double misplaced = (BURN_ERROR + 2 * eccentricity) / model.drift.meanMotion();
    for (int i = 0; i < RelativeElements.SIZE; i++) {
      covariance.add(i, i, misplaced * misplaced * squaredDeltaV);
    }
    if (recentDeltaV > 0 && burnDeltaV == 0) {
      covariance.add(SCALE, SCALE, unrest * BURN_ERROR * BURN_ERROR);
    }
    burnDeltaV = Math.min(burnDeltaV + recentDeltaV, recentDeltaV * model.period() / seconds);
    double change = unrest * LEAST_DRAG_CHANGE + DRAG_CHANGE * Math.abs(state[DRAG]);
    for (int i = DRAG; i < SCALE; i++) {
      covariance.add(i, i, change * change * seconds / model.period());
    }
  }

  private void addSpeedVariance(double time, double until, double variance) {
    for (int axis = 0; axis < 3; axis++) {
      model.response(time, vector.zero().setAxis(axis, 1), until, work);
      addVariance(work, variance);
    }
  }

  private void addVariance(RelativeElements direction, double variance) {
    direction.toArray(column);
    for (int i = 0; i < RelativeElements.SIZE; i++) {
      for (int j = 0; j < RelativeElements.SIZE; j++) {
        covariance.add(i, j, column[i] * column[j] * variance);
      }
    }
  }

  private void restart(RelativeElements measured, double variance) {
    measured.toArray(state);
    for (int i = 0; i < RelativeElements.SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        covariance.set(i, j, 0);
        covariance.set(j, i, 0);
      }
    }
    double n = model.drift.meanMotion();
    for (int axis = 0; axis < 3; axis++) {
      measuredLvlh.zero().setAxis(axis, 1);
      addVariance(work.setFromState(model.latitude, n, measuredLvlh, vector.zero()), variance);
    }
    double speed = FIRST_SPEED + Math.sqrt(variance) / 10;
    addSpeedVariance(model.epoch, model.epoch, speed * speed);
    rejections = 0;
    started = true;
  }

  private double innovation(int axis) {
    double rest = measuredLvlh.get(axis);
    for (int j = 0; j < RelativeElements.SIZE; j++) {
      rest -= rows[axis][j] * state[j];
    }
    return rest;
  }

  /** Leaves P H' in the column, and returns H P H'. */
  private double project(int axis) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
      column[i] = 0;
      for (int j = 0; j < RelativeElements.SIZE; j++) {
        column[i] += covariance.get(i, j) * rows[axis][j];
      }
      sum += i < RelativeElements.SIZE ? rows[axis][i] * column[i] : 0;
    }
    return sum;
  }

  private void update(int axis, double variance) {
    double total = project(axis) + variance;
    double weight = innovation(axis) / total;
    for (int i = 0; i < SIZE; i++) {
      state[i] += column[i] * weight;
      for (int j = 0; j <= i; j++) {
        double reduced = covariance.get(i, j) - column[i] * column[j] / total;
        covariance.set(i, j, reduced);
        covariance.set(j, i, reduced);
      }
    }
  }
}
