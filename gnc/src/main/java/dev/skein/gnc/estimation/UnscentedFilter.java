package dev.skein.gnc.estimation;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A square-root unscented Kalman filter on minimal-skew sigma points, with additive noise.
 *
 * <p>The covariance is held as a lower triangle S, with P = S S'. Only reflections and division by
 * a triangle whose diagonal is at least 1 ever change it, so P cannot become indefinite. A state
 * with no variance is allowed. Nothing allocates after construction.
 *
 * <p>An update has three steps, so that a caller can look before it commits: {@link
 * #predictMeasurement}, {@link #innovate} and {@link #correct}.
 */
public final class UnscentedFilter {
  /** Draws the points in so far that they give the slopes at their centre. */
  private static final double TANGENT_SPREAD = 1e-4;

  private final int states;
  private final int measurements;
  private final double spread;
  private final double[] mean;
  private final DMatrixRMaj root;
  private final UnscentedTransform motion;
  private final UnscentedTransform sensing;

  // The update is least squares in unknowns of unit variance. Their rows are the curvature, the
  // root's columns from last to first (which keeps the root triangular), and the innovation.
  private final DMatrixRMaj equations;
  private final DMatrixRMaj information;

  private final DMatrixRMaj addend;
  private final double[] scratch;

  /** Starts at zero, with no variance. */
  public UnscentedFilter(int states, int measurements, SigmaPoints points) {
    if (points.dimension() > states || measurements < 1) {
      throw new IllegalArgumentException(
          "A filter needs a measurement, and a state for each dimension of its sigma points");
    }
    this.states = states;
    this.measurements = measurements;
    spread = points.spread();
    mean = new double[states];
    root = new DMatrixRMaj(states, states);
    motion = new UnscentedTransform(points, states, states);
    sensing = new UnscentedTransform(points, states, measurements);
    equations = new DMatrixRMaj(states + 2, measurements);
    information = new DMatrixRMaj(states + 2, states + 2);
    addend = new DMatrixRMaj(states, states);
    scratch = new double[states];
  }

  /** Starts afresh from a state and any square matrix whose square, M M', is its covariance. */
  public void reset(double[] state, DMatrixRMaj covarianceRoot) {
    System.arraycopy(state, 0, mean, 0, states);
    root.zero();
    inflate(covarianceRoot);
  }

  /** Takes the estimate of another filter of the same size. */
  public void set(UnscentedFilter other) {
    System.arraycopy(other.mean, 0, mean, 0, states);
    root.setTo(other.root);
  }

  /** Adds M M' to the covariance, for a square M. */
  public void inflate(DMatrixRMaj covarianceRoot) {
    addend.setTo(covarianceRoot);
    SquareRoots.absorb(root, addend);
  }

  /** Moves the estimate on. The noise is given by its lower Cholesky factor. */
  public void predict(StateFunction process, DMatrixRMaj noiseRoot) {
    motion.apply(process, mean, root, spread);
    System.arraycopy(motion.mean, 0, mean, 0, states);
    root.setTo(noiseRoot);
    SquareRoots.absorb(root, motion.root);
  }

  /** Predicts what the sensor will read. */
  public void predictMeasurement(StateFunction sensor) {
    sensing.apply(sensor, mean, root, spread);
  }

  /**
   * As {@link #predictMeasurement}, from the sensor's tangent at another state. Repeated at each
   * {@link #preview}, it makes an iterated update, for a prior over which the sensor is far from
   * linear.
   */
  public void predictMeasurementAbout(StateFunction sensor, double[] state) {
    sensing.linearise(sensor, state, root, TANGENT_SPREAD);
    for (int j = 0; j < states; j++) {
      double rest = mean[j] - state[j];
      for (int k = 0; k < j; k++) {
        rest -= root.unsafe_get(j, k) * scratch[k];
      }
      double pivot = root.unsafe_get(j, j);
      scratch[j] = pivot == 0 ? 0 : rest / pivot;
      for (int i = 0; i < measurements; i++) {
        sensing.mean[i] += sensing.root.unsafe_get(i, j) * scratch[j];
      }
    }
  }

  public double predictedMeasurement(int measurement) {
    return sensing.mean[measurement];
  }

  /** Without the sensor's own noise. */
  public double predictedVariance(int measurement) {
    int row = measurement * (states + 1);
    return SquareRoots.dot(sensing.root.data, row, row, states + 1);
  }

  /**
   * Forms the innovation, the measurements less their prediction, and changes no estimate. Each has
   * independent noise above zero; an infinite sigma leaves one out.
   *
   * @return the normalised innovation squared: chi-squared, with a degree for each measurement
   */
  public double innovate(double[] measured, double[] sigmas) {
    for (int i = 0; i < measurements; i++) {
      double weight = 1 / sigmas[i];
      for (int j = 0; j <= states; j++) {
        equations.unsafe_set(states - j, i, weight * sensing.root.unsafe_get(i, j));
      }
      equations.unsafe_set(states + 1, i, weight * (measured[i] - sensing.mean[i]));
    }
    CommonOps_DDRM.setIdentity(information);
    information.unsafe_set(states + 1, states + 1, 0);
    SquareRoots.absorb(information, equations);
    double residual = information.unsafe_get(states + 1, states + 1);
    return residual * residual;
  }

  /** Writes the state that {@link #correct} would give. */
  public void preview(double[] result) {
    for (int j = 0; j < states; j++) {
      double rest = information.unsafe_get(states + 1, states - j);
      for (int k = 0; k < j; k++) {
        rest -= information.unsafe_get(states - k, states - j) * scratch[k];
      }
      scratch[j] = rest / information.unsafe_get(states - j, states - j);
      result[j] = mean[j];
      for (int k = 0; k <= j; k++) {
        result[j] += root.unsafe_get(j, k) * scratch[k];
      }
    }
  }

  /** Updates the estimate with the innovation. Call it once for each {@link #innovate}. */
  public void correct() {
    for (int j = states - 1; j >= 0; j--) {
      int unknown = states - j;
      double inverse = 1 / information.unsafe_get(unknown, unknown);
      double innovation = information.unsafe_get(states + 1, unknown);
      for (int i = j; i < states; i++) {
        double rest = root.unsafe_get(i, j);
        for (int k = j + 1; k <= i; k++) {
          rest -= root.unsafe_get(i, k) * information.unsafe_get(unknown, states - k);
        }
        root.unsafe_set(i, j, rest * inverse);
        mean[i] += rest * inverse * innovation;
      }
    }
  }

  /** All three steps of an update, and returns the normalised innovation squared. */
  public double update(StateFunction sensor, double[] measured, double[] sigmas) {
    predictMeasurement(sensor);
    double nis = innovate(measured, sigmas);
    correct();
    return nis;
  }

  public double state(int index) {
    return mean[index];
  }

  public double covariance(int row, int column) {
    return SquareRoots.dot(root.data, row * states, column * states, Math.min(row, column) + 1);
  }

  /** An element of the covariance's lower Cholesky factor. */
  public double covarianceRoot(int row, int column) {
    return root.get(row, column);
  }

  /** False once a NaN or an overflow has got in. Only a reset clears that. */
  public boolean isFinite() {
    return Double.isFinite(
        SquareRoots.dot(mean, 0, 0, states) + SquareRoots.dot(root.data, 0, 0, states * states));
  }

  /**
   * The former name of {@link #predictMeasurement}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void expect(StateFunction sensor) {
    predictMeasurement(sensor);
  }

  /**
   * The former name of {@link #predictMeasurementAbout}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void expectAbout(StateFunction sensor, double[] state) {
    predictMeasurementAbout(sensor, state);
  }

  /**
   * The former name of {@link #predictedMeasurement}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public double expected(int measurement) {
    return predictedMeasurement(measurement);
  }

  /**
   * The former name of {@link #predictedVariance}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public double expectedVariance(int measurement) {
    return predictedVariance(measurement);
  }

  /**
   * The former name of {@link #innovate}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public double weigh(double[] measured, double[] sigmas) {
    return innovate(measured, sigmas);
  }

  /**
   * The former name of {@link #correct}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void accept() {
    correct();
  }

  /**
   * The former name of {@link #inflate}.
   *
   * @deprecated use that
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void widen(DMatrixRMaj covarianceRoot) {
    inflate(covarianceRoot);
  }
}
