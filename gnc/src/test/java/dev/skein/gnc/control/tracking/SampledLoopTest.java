package dev.skein.gnc.control.tracking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SampledLoopTest {
  @Property(tries = 200, seed = "1")
  void agreesWithTheEigenvaluesOfTheDelayedSystem(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int late) {
    Random random = new Random(seed);
    double t = 0.1 + random.nextDouble();
    double k = 2 * random.nextDouble();
    double d = 2 * random.nextDouble();
    double lateK = random.nextDouble() - 0.5;
    double lateD = random.nextDouble() - 0.5;

    // The state is (x, v) now, then (x, v) of each period before.
    int size = 2 * late + 2;
    RealMatrix step = MatrixUtils.createRealMatrix(size, size);
    step.setSubMatrix(
        new double[][] {{1 - k * t * t / 2, t - d * t * t / 2}, {-k * t, 1 - d * t}}, 0, 0);
    step.setSubMatrix(
        new double[][] {{-lateK * t * t / 2, -lateD * t * t / 2}, {-lateK * t, -lateD * t}},
        0,
        size - 2);
    step.setSubMatrix(MatrixUtils.createRealIdentityMatrix(size - 2).getData(), 2, 0);
    boolean stable =
        Arrays.stream(new EigenDecompositionNonSymmetric(step).getEigenvalues())
            .allMatch(z -> z.norm() < 1);

    assertEquals(stable, new SampledLoop(t, k, d).isStableWith(late, lateK, lateD));
  }

  @Property(tries = 200, seed = "1")
  void lagAgreesWithTheEigenvaluesOfTheLoopSteppedFinely(@ForAll long seed) {
    Random random = new Random(seed);
    int steps = 1 + random.nextInt(4);
    int lag = 1 + random.nextInt(7);
    double h = 0.05 + 0.2 * random.nextDouble();
    double k = 2 * random.nextDouble();
    double d = 2 * random.nextDouble();

    // The state is x, v, and the feedback of each period: this one's, and those before.
    int size = 2 + lag / steps + 2;
    RealMatrix period = MatrixUtils.createRealMatrix(size, size);
    period.setSubMatrix(new double[][] {{1, 0}, {0, 1}, {-k, -d}}, 0, 0);
    period.setSubMatrix(MatrixUtils.createRealIdentityMatrix(size - 3).getData(), 3, 2);
    for (int i = 0; i < steps; i++) {
      RealMatrix step = MatrixUtils.createRealIdentityMatrix(size);
      int acting = 2 - Math.floorDiv(i - lag, steps);
      step.setEntry(0, 1, h);
      step.setEntry(0, acting, h * h / 2);
      step.setEntry(1, acting, h);
      period = step.multiply(period);
    }
    boolean stable =
        Arrays.stream(new EigenDecompositionNonSymmetric(period).getEigenvalues())
            .allMatch(z -> z.norm() < 1);

    assertEquals(stable, new SampledLoop(steps * h, k, d, lag * h).isStable());
  }

  @Test
  void aVerySlowLoopIsStable() {
    assertTrue(new SampledLoop(0.01, 1e-6, 2e-3).isStable());
    assertTrue(new SampledLoop(0.01, 3e-6, 2e-3).isStableWith(100, -2e-6, -2e-6));
  }
}
