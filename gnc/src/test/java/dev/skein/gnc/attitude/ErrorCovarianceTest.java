package dev.skein.gnc.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

class ErrorCovarianceTest {
  private static Vec3 gaussian(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static RealMatrix diagonal(double... entries) {
    return MatrixUtils.createRealDiagonalMatrix(entries);
  }

  private static RealMatrix transition(Quat turn, double seconds) {
    Mat3 back = new Mat3().setRotation(turn).transpose();
    RealMatrix phi = MatrixUtils.createRealIdentityMatrix(6);
    for (int row = 0; row < 3; row++) {
      phi.setRow(row, new double[] {back.get(row, 0), back.get(row, 1), back.get(row, 2), 0, 0, 0});
      phi.setEntry(row, row + 3, -seconds);
    }
    return phi;
  }

  @Property(tries = 20, seed = "1")
  void equalsTheDenseKalmanFilter(@ForAll long seed) {
    Random random = new Random(seed);
    ErrorCovariance blocks = new ErrorCovariance();
    RealMatrix dense = MatrixUtils.createRealMatrix(6, 6);
    RealMatrix h = MatrixUtils.createRealIdentityMatrix(6).getSubMatrix(0, 2, 0, 5);
    Vec3 noise = new Vec3(25, 1, 2);
    for (int step = 0; step < 10; step++) {
      Quat turn = new Quat().setRotationVector(gaussian(random));
      blocks.propagate(turn, 0.5);
      blocks.add(0.3, 0.2);
      RealMatrix phi = transition(turn, 0.5);
      dense = phi.multiply(dense).multiply(phi.transpose()).add(diagonal(.3, .3, .3, .2, .2, .2));

      Vec3 z = gaussian(random);
      Vec3 angle = new Vec3();
      Vec3 bias = new Vec3();
      for (int axis = 0; axis < 3; axis++) {
        blocks.observe(axis, z.get(axis), noise.get(axis), angle, bias);
      }
      RealMatrix s = dense.getSubMatrix(0, 2, 0, 2).add(diagonal(25, 1, 2));
      RealMatrix gain = dense.multiply(h.transpose()).multiply(MatrixUtils.inverse(s));
      double[] x = gain.operate(new double[] {z.x, z.y, z.z});
      dense = dense.subtract(gain.multiply(h).multiply(dense));

      for (int i = 0; i < 3; i++) {
        assertEquals(x[i], angle.get(i), 1e-12);
        assertEquals(x[i + 3], bias.get(i), 1e-12);
        for (int j = 0; j < 3; j++) {
          assertEquals(dense.getEntry(i, j), blocks.angle.get(i, j), 1e-12);
          assertEquals(dense.getEntry(i + 3, j + 3), blocks.bias.get(i, j), 1e-12);
        }
      }
    }
  }
}
