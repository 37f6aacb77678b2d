package dev.skein.gnc.estimation;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Passes a mean and the root of its covariance through a function.
 *
 * <p>A simplex and its centre are one point more than a plane needs. So the result's covariance is
 * exactly the square of the plane's slopes plus one column for the curvature, and the sums over the
 * points are never formed.
 */
final class UnscentedTransform {
  final double[] mean;

  /** The result's root: a column of slopes for each column of the state's, then the curvature. */
  final DMatrixRMaj root;

  private final int states;
  private final int outputs;
  private final int spanned;
  private final double curvatureGain;
  private final double[] weights;
  private final double[] reaches;
  private final double[] ahead;
  private final double[] behind;
  private final double[] weightedSum;
  private final double[][] results;

  UnscentedTransform(SigmaPoints points, int states, int outputs) {
    this.states = states;
    this.outputs = outputs;
    spanned = points.dimension();
    double centreOdds = points.centreWeight() / (1 - points.centreWeight());
    curvatureGain = Math.sqrt(points.kurtosis() + points.spread() * points.spread() * centreOdds);
    weights = IntStream.rangeClosed(1, spanned + 1).mapToDouble(points::weight).toArray();
    reaches = IntStream.range(0, spanned).mapToDouble(points::reach).toArray();
    mean = new double[outputs];
    root = new DMatrixRMaj(outputs, states + 1);
    ahead = new double[states];
    behind = new double[states];
    weightedSum = new double[outputs];
    results = new double[spanned + 1][outputs];
  }

  /** The whole transform, with the points drawn in by {@code spread}. */
  void apply(StateFunction function, double[] centre, DMatrixRMaj stateRoot, double spread) {
    function.evaluate(centre, mean);
    evaluateSimplex(function, centre, stateRoot, spread);
    fitPlane(spread);
    for (int column = spanned; column < states; column++) {
      probe(function, centre, stateRoot, column, spread);
    }
    double inverseSquare = 1 / (spread * spread);
    for (int i = 0; i < outputs; i++) {
      double shift = weightedSum[i] * inverseSquare;
      mean[i] += shift;
      root.unsafe_set(i, states, curvatureGain * shift);
    }
  }

  /** The value and the slopes at the centre. The simplex would leak curvature into the slopes. */
  void linearise(StateFunction function, double[] centre, DMatrixRMaj stateRoot, double spread) {
    function.evaluate(centre, mean);
    root.zero();
    for (int column = 0; column < states; column++) {
      probe(function, centre, stateRoot, column, spread);
    }
  }

  /** From the last axis back, since each point lies behind on every axis after its own. */
  private void evaluateSimplex(
      StateFunction function, double[] centre, DMatrixRMaj stateRoot, double spread) {
    System.arraycopy(centre, 0, ahead, 0, states);
    System.arraycopy(centre, 0, behind, 0, states);
    for (int axis = spanned - 1; axis >= 0; axis--) {
      double reach = spread * reaches[axis];
      for (int i = axis; i < states; i++) {
        double step = reach * stateRoot.unsafe_get(i, axis);
        ahead[i] = behind[i] + step;
        behind[i] -= step;
      }
      function.evaluate(ahead, results[axis + 1]);
    }
    function.evaluate(behind, results[0]);
  }

  private void fitPlane(double spread) {
    for (int i = 0; i < outputs; i++) {
      weightedSum[i] = weights[0] * (results[0][i] - mean[i]);
    }
    for (int axis = 0; axis < spanned; axis++) {
      double[] result = results[axis + 1];
      double weight = weights[axis + 1];
      double gain = reaches[axis] / spread;
      for (int i = 0; i < outputs; i++) {
        double weighted = weight * (result[i] - mean[i]);
        root.unsafe_set(i, axis, gain * (weighted - weightedSum[i]));
        weightedSum[i] += weighted;
      }
    }
  }

  private void probe(
      StateFunction function, double[] centre, DMatrixRMaj stateRoot, int column, double spread) {
    for (int i = 0; i < states; i++) {
      ahead[i] = centre[i] + spread * stateRoot.unsafe_get(i, column);
    }
    double[] result = results[0];
    function.evaluate(ahead, result);
    double gain = 1 / spread;
    for (int i = 0; i < outputs; i++) {
      root.unsafe_set(i, column, gain * (result[i] - mean[i]));
    }
  }
}
