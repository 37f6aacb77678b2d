package dev.skein.gnc.estimation;

import java.util.stream.IntStream;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.unscented.UnscentedEvolution;
import org.hipparchus.filtering.kalman.unscented.UnscentedKalmanFilter;
import org.hipparchus.filtering.kalman.unscented.UnscentedProcess;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposer;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.UnscentedTransformProvider;

/** Hipparchus's unscented filter on a model of ours, as an oracle. */
final class HipparchusFilter implements UnscentedProcess<HipparchusFilter.Reading> {
  record Reading(double getTime, RealVector getValue, RealMatrix getCovariance)
      implements Measurement {}

  /** The scaled minimal-skew set, padded with weightless points to the 2n + 1 that it expects. */
  record MinimalSkew(SigmaPoints points) implements UnscentedTransformProvider {
    @Override
    public RealVector[] unscentedTransform(RealVector mean, RealMatrix covariance) {
      RealMatrix root = new CholeskyDecomposition(covariance, 1e-6, 0).getL();
      RealVector[] result = new RealVector[2 * points.dimension() + 1];
      for (int p = 0; p < result.length; p++) {
        result[p] = mean;
        for (int axis = 0; axis < points.dimension(); axis++) {
          double step = points.spread() * SigmaPointsTest.coordinate(points, p, axis);
          result[p] = result[p].add(root.getColumnVector(axis).mapMultiply(step));
        }
      }
      return result;
    }

    @Override
    public RealVector getWm() {
      double[] weights =
          IntStream.range(0, points.dimension() + 2).mapToDouble(points::weight).toArray();
      double square = points.spread() * points.spread();
      RealVector scaled = new ArrayRealVector(weights).mapDivide(square);
      scaled.addToEntry(0, 1 - 1 / square);
      return scaled.append(new ArrayRealVector(points.dimension() - 1));
    }

    @Override
    public RealVector getWc() {
      RealVector weights = getWm();
      weights.addToEntry(0, 1 - points.spread() * points.spread() + points.kurtosis());
      return weights;
    }
  }

  private final StateFunction process;
  private final StateFunction sensor;
  private final RealMatrix processNoise;
  private final UnscentedKalmanFilter<Reading> filter;

  HipparchusFilter(
      StateFunction process,
      StateFunction sensor,
      RealMatrix processNoise,
      ProcessEstimate start,
      UnscentedTransformProvider points) {
    this.process = process;
    this.sensor = sensor;
    this.processNoise = processNoise;
    filter = new UnscentedKalmanFilter<>(new CholeskyDecomposer(1e-6, 0), this, start, points);
  }

  ProcessEstimate step(Reading reading) {
    return filter.estimationStep(reading);
  }

  @Override
  public UnscentedEvolution getEvolution(double time, RealVector[] points, Reading reading) {
    return new UnscentedEvolution(
        reading.getTime(), map(process, points, points[0].getDimension()));
  }

  @Override
  public RealMatrix getProcessNoiseMatrix(double time, RealVector state, Reading reading) {
    return processNoise;
  }

  @Override
  public RealVector[] getPredictedMeasurements(RealVector[] points, Reading reading) {
    return map(sensor, points, reading.getValue().getDimension());
  }

  @Override
  public RealVector getInnovation(
      Reading reading, RealVector expected, RealVector state, RealMatrix covariance) {
    return reading.getValue().subtract(expected);
  }

  private static RealVector[] map(StateFunction function, RealVector[] points, int size) {
    RealVector[] results = new RealVector[points.length];
    for (int p = 0; p < points.length; p++) {
      double[] result = new double[size];
      function.evaluate(points[p].toArray(), result);
      results[p] = new ArrayRealVector(result, false);
    }
    return results;
  }
}
