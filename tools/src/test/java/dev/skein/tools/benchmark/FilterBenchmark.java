package dev.skein.tools.benchmark;

import dev.skein.gnc.estimation.SigmaPoints;
import dev.skein.gnc.estimation.StateFunction;
import dev.skein.gnc.estimation.UnscentedFilter;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.unscented.UnscentedEvolution;
import org.hipparchus.filtering.kalman.unscented.UnscentedKalmanFilter;
import org.hipparchus.filtering.kalman.unscented.UnscentedProcess;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MerweUnscentedTransform;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One prediction and one update of a {@link PaperLink}, by the flight filter and by Hipparchus. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@org.openjdk.jmh.annotations.Measurement(iterations = 3, time = 1)
public class FilterBenchmark {
  private record Reading(double getTime, RealVector getValue, RealMatrix getCovariance)
      implements Measurement {}

  private final PaperLink link = new PaperLink();
  private final StateFunction motion = link::move;
  private final StateFunction sensor = link::measure;
  private final DMatrixRMaj noiseRoot = CommonOps_DDRM.diag(PaperLink.PROCESS_SIGMAS);
  private final RealMatrix processNoise = variances(PaperLink.PROCESS_SIGMAS);
  private final RealMatrix sensorNoise = variances(PaperLink.SENSOR_SIGMAS);
  private final UnscentedFilter ours =
      new UnscentedFilter(
          PaperLink.STATES,
          PaperLink.MEASUREMENTS,
          SigmaPoints.minimalSkew(PaperLink.STATES).scaled(0.01));
  private UnscentedKalmanFilter<Reading> theirs;

  @Setup(Level.Iteration)
  public void start() {
    ours.reset(PaperLink.TRUTH, CommonOps_DDRM.diag(PaperLink.START_SIGMAS));
    theirs =
        new UnscentedKalmanFilter<>(
            new CholeskyDecomposer(1e-6, 0),
            new Process(),
            new ProcessEstimate(
                0, new ArrayRealVector(PaperLink.TRUTH), variances(PaperLink.START_SIGMAS)),
            new MerweUnscentedTransform(PaperLink.STATES));
  }

  @Benchmark
  public double skein() {
    ours.predict(motion, noiseRoot);
    ours.update(sensor, link.nextReading(), PaperLink.SENSOR_SIGMAS);
    return ours.state(1);
  }

  @Benchmark
  public double hipparchus() {
    Reading reading = new Reading(0, new ArrayRealVector(link.nextReading(), false), sensorNoise);
    return theirs.estimationStep(reading).getState().getEntry(1);
  }

  private static RealMatrix variances(double[] sigmas) {
    return MatrixUtils.createRealMatrix(sigmas.length, sigmas.length)
        .add(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(sigmas).map(s -> s * s).toArray()));
  }

  private final class Process implements UnscentedProcess<Reading> {
    @Override
    public UnscentedEvolution getEvolution(double time, RealVector[] points, Reading reading) {
      return new UnscentedEvolution(time + 1, through(motion, points, PaperLink.STATES));
    }

    @Override
    public RealMatrix getProcessNoiseMatrix(double time, RealVector state, Reading reading) {
      return processNoise;
    }

    @Override
    public RealVector[] getPredictedMeasurements(RealVector[] points, Reading reading) {
      return through(sensor, points, PaperLink.MEASUREMENTS);
    }

    @Override
    public RealVector getInnovation(
        Reading reading, RealVector mean, RealVector state, RealMatrix spread) {
      return reading.getValue().subtract(mean);
    }

    private static RealVector[] through(StateFunction model, RealVector[] points, int size) {
      RealVector[] images = new RealVector[points.length];
      for (int i = 0; i < points.length; i++) {
        ArrayRealVector image = new ArrayRealVector(size);
        model.evaluate(points[i].toArray(), image.getDataRef());
        images[i] = image;
      }
      return images;
    }
  }
}
