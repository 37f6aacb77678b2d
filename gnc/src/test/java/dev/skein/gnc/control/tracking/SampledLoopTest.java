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

  @Test
  void aVerySlowLoopIsStable() {
    assertTrue(new SampledLoop(0.01, 1e-6, 2e-3).isStable());
    assertTrue(new SampledLoop(0.01, 3e-6, 2e-3).isStableWith(100, -2e-6, -2e-6));
  }
}
