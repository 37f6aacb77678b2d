package dev.skein.gnc.control.lqg;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The textbook LQG of a whole formation, in matrices. It shares no code with the nodes. */
final class CentralLqg {
  final RealMatrix phi;
  final RealMatrix b;
  final RealMatrix h;

  private final RealMatrix gain;
  private final RealMatrix processNoise;
  private final RealMatrix measurementNoise;
  private RealMatrix covariance;
  private RealVector estimate;

  CentralLqg(TeamModel model, double n) {
    int craft = model.size();
    double t = model.period();
    RealMatrix onePhi = transition(n, t);
    RealMatrix toImpulse = transition(n, model.lag());
    phi = repeated(craft, onePhi);
    b = repeated(craft, transition(n, t - model.lag()).getSubMatrix(0, 5, 3, 5));
    gain = repeated(craft, steadyGain(onePhi).multiply(toImpulse));

    RealMatrix noise = MatrixUtils.createRealMatrix(6, 6);
    for (int i = 0; i < 3; i++) {
      noise.setEntry(i, i, t * t * t / 3);
      noise.setEntry(i, i + 3, t * t / 2);
      noise.setEntry(i + 3, i, t * t / 2);
      noise.setEntry(i + 3, i + 3, t);
    }
    processNoise =
        repeated(craft, noise.scalarMultiply(model.processNoise() * model.processNoise()));
    covariance =
        repeated(
            craft,
            MatrixUtils.createRealDiagonalMatrix(new double[] {1e4, 1e4, 1e4, 0.01, 0.01, 0.01}));
    estimate = new ArrayRealVector(6 * craft);

    int rows = model.sigmas().size();
    h = MatrixUtils.createRealMatrix(rows * model.sights().size(), 6 * craft);
    for (int row = 0; row < h.getRowDimension(); row++) {
      TeamModel.Sight sight = model.sights().get(row / rows);
      h.setEntry(row, 6 * sight.owner() + row % rows, 1);
      if (sight.from() != TeamModel.ORIGIN) {
        h.setEntry(row, 6 * sight.from() + row % rows, -1);
      }
    }
    measurementNoise =
        repeated(
            model.sights().size(),
            MatrixUtils.createRealDiagonalMatrix(
                model.sigmas().stream().mapToDouble(s -> s * s).toArray()));
  }

  /** Takes every measurement, gives every control, and moves to the next period. */
  RealVector step(RealVector measurements) {
    RealMatrix innovation = h.multiply(covariance).multiplyTransposed(h).add(measurementNoise);
    RealMatrix k = covariance.multiplyTransposed(h).multiply(inverse(innovation));
    RealMatrix kept =
        MatrixUtils.createRealIdentityMatrix(phi.getRowDimension()).subtract(k.multiply(h));
    estimate = estimate.add(k.operate(measurements.subtract(h.operate(estimate))));
    covariance =
        kept.multiply(covariance)
            .multiplyTransposed(kept)
            .add(k.multiply(measurementNoise).multiplyTransposed(k));
    RealVector controls = gain.operate(estimate);
    estimate = phi.operate(estimate).add(b.operate(controls));
    covariance = phi.multiply(covariance).multiplyTransposed(phi).add(processNoise);
    return controls;
  }

  /** By running the Riccati recursion until it stands still. */
  private static RealMatrix steadyGain(RealMatrix phi) {
    RealMatrix b = phi.getSubMatrix(0, 5, 3, 5);
    RealMatrix r = MatrixUtils.createRealDiagonalMatrix(new double[] {1.75e8, 1e8, 1e8});
    RealMatrix q = MatrixUtils.createRealIdentityMatrix(6);
    RealMatrix s = q;
    RealMatrix gain = b.transpose();
    for (int i = 0; i < 1000; i++) {
      gain =
          inverse(r.add(b.transposeMultiply(s).multiply(b)))
              .multiply(b.transposeMultiply(s))
              .multiply(phi)
              .scalarMultiply(-1);
      RealMatrix closed = phi.add(b.multiply(gain));
      s =
          q.add(gain.transposeMultiply(r).multiply(gain))
              .add(closed.transposeMultiply(s).multiply(closed));
    }
    return gain;
  }

  private static RealMatrix transition(double n, double t) {
    double s = Math.sin(n * t);
    double c = Math.cos(n * t);
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {4 - 3 * c, 0, 0, s / n, 2 * (1 - c) / n, 0},
          {6 * (s - n * t), 1, 0, 2 * (c - 1) / n, 4 * s / n - 3 * t, 0},
          {0, 0, c, 0, 0, s / n},
          {3 * n * s, 0, 0, c, 2 * s, 0},
          {6 * n * (c - 1), 0, 0, -2 * s, 4 * c - 3, 0},
          {0, 0, -n * s, 0, 0, c}
        });
  }

  private static RealMatrix repeated(int times, RealMatrix block) {
    int rows = block.getRowDimension();
    int columns = block.getColumnDimension();
    RealMatrix whole = MatrixUtils.createRealMatrix(times * rows, times * columns);
    for (int i = 0; i < times; i++) {
      whole.setSubMatrix(block.getData(), i * rows, i * columns);
    }
    return whole;
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }
}
