package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The steady linear-quadratic gain for one craft that fires an impulse once a period, under the
 * Clohessy-Wiltshire equations. The state is (x, y, z, vx, vy, vz). Making one allocates.
 */
public final class Regulator {
  /** Toward half an orbit, impulses lose their hold on the motion across the plane. */
  private static final double LONGEST_PERIOD_RADIANS = Math.PI / 2;

  /** Each doubles the horizon. */
  private static final int DOUBLINGS = 64;

  private final double meanMotion;
  private final RealMatrix closedLoop;
  private final Mat3 onPosition = new Mat3();
  private final Mat3 onVelocity = new Mat3();

  /** A mean motion of 0 stands for deep space. */
  public Regulator(double meanMotion, double period, Weights weights) {
    this.meanMotion = meanMotion;
    RealMatrix phi = transition(meanMotion, period);
    RealMatrix b = phi.getSubMatrix(0, 5, 3, 5);
    Vec3 control = weights.control();
    RealMatrix r = diagonal(control.x, control.y, control.z);
    double p = weights.position();
    double v = weights.velocity();
    RealMatrix s =
        riccati(phi, b.multiply(inverse(r)).multiplyTransposed(b), diagonal(p, p, p, v, v, v));
    RealMatrix bs = b.transposeMultiply(s);
    RealMatrix gain = inverse(r.add(bs.multiply(b))).multiply(bs).multiply(phi).scalarMultiply(-1);
    closedLoop = phi.add(b.multiply(gain));
    for (int axis = 0; axis < 3; axis++) {
      double[] row = gain.getRow(axis);
      onPosition.row(axis).set(row[0], row[1], row[2]);
      onVelocity.row(axis).set(row[3], row[4], row[5]);
    }
  }

  /** An element of L, in u = L x. */
  public double gain(int axis, int state) {
    return state < 3 ? onPosition.get(axis, state) : onVelocity.get(axis, state - 3);
  }

  /** The closed loop's eigenvalues over one period, the slowest first. */
  public List<Complex> poles() {
    // Hipparchus's solver goes wrong when all six poles crowd round 1.
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(6, false);
    if (!solver.decompose(new DMatrixRMaj(closedLoop.getData()))) {
      return List.of();
    }
    return IntStream.range(0, 6)
        .mapToObj(solver::getEigenvalue)
        .map(z -> new Complex(z.real, z.imaginary))
        .sorted(
            Comparator.comparingDouble(Complex::norm)
                .thenComparingDouble(Complex::getImaginary)
                .reversed())
        .toList();
  }

  /** Why the law cannot fly with these figures, if it cannot, with the remedy. */
  public static Optional<String> objection(double meanMotion, double period, Weights weights) {
    if (meanMotion * period > LONGEST_PERIOD_RADIANS) {
      long longest = (long) (LONGEST_PERIOD_RADIANS / meanMotion);
      return Optional.of(
          "must fire at least four times an orbit; keep the period under " + longest + " s");
    }
    List<Complex> poles = new Regulator(meanMotion, period, weights).poles();
    return !poles.isEmpty() && poles.get(0).norm() < 1
        ? Optional.empty()
        : Optional.of("has weights so far apart that rounding spoils the gain; bring them closer");
  }

  double meanMotion() {
    return meanMotion;
  }

  /** Writes L x, and returns it. */
  Vec3 impulse(Vec3 position, Vec3 velocity, Vec3 result) {
    return result.set(
        onPosition.rowX.dot(position) + onVelocity.rowX.dot(velocity),
        onPosition.rowY.dot(position) + onVelocity.rowY.dot(velocity),
        onPosition.rowZ.dot(position) + onVelocity.rowZ.dot(velocity));
  }

  private static RealMatrix transition(double meanMotion, double period) {
    ClohessyWiltshire motion = new ClohessyWiltshire().over(meanMotion, period);
    RealMatrix phi = MatrixUtils.createRealMatrix(6, 6);
    for (int state = 0; state < 6; state++) {
      Vec3 r = new Vec3();
      Vec3 v = new Vec3();
      (state < 3 ? r : v).setAxis(state % 3, 1);
      motion.drift(r, v);
      phi.setColumn(state, new double[] {r.x, r.y, r.z, v.x, v.y, v.z});
    }
    return phi;
  }

  /**
   * Solves S = Q + A' S (I + G S)^-1 A, with G = B R^-1 B', by the structure-preserving doubling
   * algorithm. Hipparchus solves only the continuous equation.
   */
  private static RealMatrix riccati(RealMatrix phi, RealMatrix reach, RealMatrix q) {
    RealMatrix a = phi;
    RealMatrix g = reach;
    RealMatrix s = q;
    for (int i = 0; i < DOUBLINGS && a.getNorm1() > 1e-20; i++) {
      RealMatrix w = inverse(MatrixUtils.createRealIdentityMatrix(6).add(g.multiply(s)));
      s = s.add(a.transposeMultiply(s).multiply(w).multiply(a));
      g = g.add(a.multiply(w).multiply(g).multiplyTransposed(a));
      a = a.multiply(w).multiply(a);
    }
    return s;
  }

  private static RealMatrix diagonal(double... elements) {
    return MatrixUtils.createRealDiagonalMatrix(elements);
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }
}
