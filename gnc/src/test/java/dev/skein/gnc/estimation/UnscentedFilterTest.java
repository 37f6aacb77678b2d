package dev.skein.gnc.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MerweUnscentedTransform;
import org.hipparchus.util.UnscentedTransformProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnscentedFilterTest {
  /** A point in a plane, slowed by quadratic drag and seen by range and bearing. */
  private static final StateFunction DRAGGED =
      (s, next) -> {
        double kept = 1 - 0.01 * Math.hypot(s[2], s[3]);
        next[0] = s[0] + s[2];
        next[1] = s[1] + s[3];
        next[2] = kept * s[2];
        next[3] = kept * s[3];
      };

  private static final StateFunction RADAR =
      (s, seen) -> {
        seen[0] = Math.hypot(s[0], s[1]);
        seen[1] = Math.atan2(s[1], s[0]);
      };
  private static final double[] RADAR_SIGMAS = {0.1, 0.01};
  private static final double[] RADAR_START = {30, 20, -1, 2};

  @Test
  @SuppressWarnings("deprecation")
  void theReleasedNamesTakeTheSameSteps() {
    DMatrixRMaj root = CommonOps_DDRM.identity(4);
    double[] seen = {36, 0.6};
    UnscentedFilter filter = new UnscentedFilter(4, 2, SigmaPoints.minimalSkew(4));
    UnscentedFilter released = new UnscentedFilter(4, 2, SigmaPoints.minimalSkew(4));
    filter.reset(RADAR_START, root);
    released.set(filter);
    filter.inflate(root);
    released.widen(root);
    filter.predictMeasurementAbout(RADAR, RADAR_START);
    released.expectAbout(RADAR, RADAR_START);
    assertEquals(filter.predictedMeasurement(0), released.expected(0));
    assertEquals(filter.predictedVariance(1), released.expectedVariance(1));
    released.expect(RADAR);
    assertEquals(filter.update(RADAR, seen, RADAR_SIGMAS), released.weigh(seen, RADAR_SIGMAS));
    released.accept();
    assertEquals(filter.state(0), released.state(0));
  }

  @Property(seed = "1", tries = 30)
  void itEqualsAPlainKalmanFilterOnALinearModel(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int spanned) {
    Random random = new Random(seed);
    RealMatrix f = gaussian(random, 7, 7).scalarMultiply(0.4);
    RealMatrix h = gaussian(random, 3, 7);
    RealMatrix startRoot = gaussian(random, 7, 7);
    RealMatrix noiseRoot = gaussian(random, 7, 7);
    IntStream.range(0, 49)
        .filter(k -> k % 7 >= k / 7)
        .forEach(k -> noiseRoot.setEntry(k / 7, k % 7, k % 7 == k / 7 ? 0.5 : 0));
    double[] sigmas = {0.3, 1, 2};
    RealVector x = gaussian(random, 7, 1).getColumnVector(0);
    RealMatrix p = startRoot.multiplyTransposed(startRoot);
    UnscentedFilter filter = new UnscentedFilter(7, 3, SigmaPoints.minimalSkew(spanned));
    filter.reset(x.toArray(), new DMatrixRMaj(startRoot.getData()));
    for (int step = 0; step < 10; step++) {
      RealVector z = gaussian(random, 3, 1).getColumnVector(0);
      x = f.operate(x);
      p = f.multiply(p).multiplyTransposed(f).add(noiseRoot.multiplyTransposed(noiseRoot));
      RealMatrix inverse =
          MatrixUtils.inverse(h.multiply(p).multiplyTransposed(h).add(variances(sigmas)));
      RealMatrix gain = p.multiplyTransposed(h).multiply(inverse);
      RealVector innovation = z.subtract(h.operate(x));
      x = x.add(gain.operate(innovation));
      p = p.subtract(gain.multiply(h).multiply(p));
      p = p.add(p.transpose()).scalarMultiply(0.5);

      filter.predict(linear(f), new DMatrixRMaj(noiseRoot.getData()));
      double nis = filter.update(linear(h), z.toArray(), sigmas);
      assertEquals(innovation.dotProduct(inverse.operate(innovation)), nis, 1e-8);
      assertEstimate(x, p, filter, 1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1})
  void itEqualsHipparchusOnTheSamePoints(double spread) {
    SigmaPoints plain = SigmaPoints.minimalSkew(4);
    SigmaPoints points = spread == 1 ? plain : plain.scaled(spread);
    trackBeside(new HipparchusFilter.MinimalSkew(points), points, 1e-9);
  }

  @Test
  void itAgreesWithHipparchusOnItsOwnPointsToAFractionOfTheNoise() {
    trackBeside(new MerweUnscentedTransform(4), SigmaPoints.minimalSkew(4).scaled(0.01), 0.005);
  }

  /** The posterior of a constant seen k times is known in closed form. */
  @Test
  void aHugePriorAndTinyNoiseLoseNoPrecision() {
    UnscentedFilter filter = new UnscentedFilter(2, 2, SigmaPoints.minimalSkew(2));
    filter.reset(new double[2], CommonOps_DDRM.diag(1e9, 1e9));
    StateFunction sumAndDifference =
        linear(MatrixUtils.createRealMatrix(new double[][] {{1, 1}, {1, -1}}));
    for (int k = 1; k <= 50; k++) {
      filter.update(sumAndDifference, new double[2], new double[] {1e-9, 1e-9});
      assertEquals(1, filter.covariance(0, 0) / (1e-18 / (2 * k)), 1e-6);
    }
  }

  @Property(seed = "1", tries = 60)
  void itStaysPositiveDefiniteAtAnyScaleAndAfterALongGap(
      @ForAll @IntRange(min = -3, max = 8) int priorDigits,
      @ForAll @IntRange(min = -10, max = 0) int noiseDigits,
      @ForAll @IntRange(max = 5000) int gap) {
    StateFunction coasting = linear(MatrixUtils.createRealMatrix(new double[][] {{1, 1}, {0, 1}}));
    UnscentedFilter filter = new UnscentedFilter(2, 1, SigmaPoints.minimalSkew(2));
    double prior = Math.pow(10, priorDigits);
    double noise = Math.pow(10, noiseDigits);
    filter.reset(new double[2], CommonOps_DDRM.diag(prior, prior));
    for (int step = 0; step < gap + 20; step++) {
      filter.predict(coasting, CommonOps_DDRM.diag(1e-12, 1e-12));
      if (step < 1 || step > gap) {
        filter.update((s, z) -> z[0] = s[0], new double[1], new double[] {noise});
        assertTrue(filter.covarianceRoot(0, 0) <= noise * 1.001);
      }
      assertTrue(filter.covarianceRoot(0, 0) > 0 && filter.covarianceRoot(1, 1) > 0);
    }
  }

  @Test
  void aMeasurementWithAnInfiniteSigmaIsLeftOutAndAKnownStateStaysKnown() {
    UnscentedFilter filter = new UnscentedFilter(2, 2, SigmaPoints.minimalSkew(2));
    filter.reset(new double[] {5, 0}, CommonOps_DDRM.diag(0, 1));
    StateFunction sums = (s, z) -> Arrays.fill(z, s[0] + s[1]);
    filter.update(sums, new double[] {7, 1e6}, new double[] {1, Double.POSITIVE_INFINITY});
    assertEstimate(
        new ArrayRealVector(new double[] {5, 1}), variances(0, Math.sqrt(0.5)), filter, 1e-12);
  }

  @Test
  void anIteratedUpdateFindsWhatOneStepMisses() {
    UnscentedFilter filter = new UnscentedFilter(4, 2, SigmaPoints.minimalSkew(4).scaled(0.01));
    filter.reset(RADAR_START, CommonOps_DDRM.diag(100, 100, 1, 1));
    double[] point = RADAR_START.clone();
    for (int i = 0; i < 8; i++) {
      filter.predictMeasurementAbout(RADAR, point);
      filter.innovate(new double[] {50, Math.PI / 2}, new double[] {1e-3, 1e-5});
      filter.preview(point);
    }
    filter.correct();
    assertEquals(0, filter.state(0), 1e-6);
    assertEquals(50, filter.state(1), 1e-6);
    assertEquals(50 * 1e-5, Math.sqrt(filter.covariance(0, 0)), 1e-6);
  }

  @Test
  void aNanIsNoticed() {
    UnscentedFilter filter = new UnscentedFilter(4, 2, SigmaPoints.minimalSkew(4));
    filter.reset(RADAR_START, CommonOps_DDRM.identity(4));
    assertTrue(filter.isFinite());
    filter.update(RADAR, new double[] {Double.NaN, 0}, RADAR_SIGMAS);
    assertFalse(filter.isFinite());
  }

  @Test
  void aStepAllocatesNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    UnscentedFilter filter = new UnscentedFilter(4, 4, SigmaPoints.minimalSkew(3));
    StateFunction same = (s, result) -> System.arraycopy(s, 0, result, 0, 4);
    DMatrixRMaj noise = CommonOps_DDRM.identity(4);
    double[] ones = {1, 1, 1, 1};
    long least = Long.MAX_VALUE;
    for (int batch = 0; batch < 5; batch++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      filter.predict(same, noise);
      filter.inflate(noise);
      filter.update(same, ones, ones);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }

  private static void trackBeside(
      UnscentedTransformProvider theirPoints, SigmaPoints ourPoints, double tolerance) {
    double[] start = {1, 1, 0.2, 0.2};
    double[] noise = {0.01, 0.01, 0.02, 0.02};
    HipparchusFilter theirs =
        new HipparchusFilter(
            DRAGGED,
            RADAR,
            variances(noise),
            new ProcessEstimate(0, new ArrayRealVector(RADAR_START), variances(start)),
            theirPoints);
    UnscentedFilter ours = new UnscentedFilter(4, 2, ourPoints);
    ours.reset(RADAR_START, CommonOps_DDRM.diag(start));
    Random random = new Random(1);
    double[] truth = {30.5, 19.2, -0.9, 2.1};
    double[] seen = new double[2];
    for (int step = 1; step <= 40; step++) {
      DRAGGED.evaluate(truth.clone(), truth);
      RADAR.evaluate(truth, seen);
      Arrays.setAll(seen, i -> seen[i] + RADAR_SIGMAS[i] * random.nextGaussian());
      ProcessEstimate expected =
          theirs.step(
              new HipparchusFilter.Reading(
                  step, new ArrayRealVector(seen), variances(RADAR_SIGMAS)));
      ours.predict(DRAGGED, CommonOps_DDRM.diag(noise));
      ours.update(RADAR, seen, RADAR_SIGMAS);
      assertEstimate(expected.getState(), expected.getCovariance(), ours, tolerance);
    }
  }

  private static void assertEstimate(
      RealVector state, RealMatrix covariance, UnscentedFilter filter, double tolerance) {
    for (int i = 0; i < state.getDimension(); i++) {
      assertEquals(state.getEntry(i), filter.state(i), tolerance);
      for (int j = 0; j < state.getDimension(); j++) {
        assertEquals(covariance.getEntry(i, j), filter.covariance(i, j), tolerance);
      }
    }
  }

  private static StateFunction linear(RealMatrix matrix) {
    return (state, result) -> System.arraycopy(matrix.operate(state), 0, result, 0, result.length);
  }

  private static RealMatrix variances(double... sigmas) {
    return MatrixUtils.createRealDiagonalMatrix(Arrays.stream(sigmas).map(s -> s * s).toArray());
  }

  private static RealMatrix gaussian(Random random, int rows, int columns) {
    return MatrixUtils.createRealMatrix(rows, columns).mapToSelf(zero -> random.nextGaussian());
  }
}
