package dev.skein.gnc.control.consensus;

import dev.skein.gnc.control.tracking.SampledLoop;
import dev.skein.sensors.formation.LinkGraph;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The law's stability for small errors. Each eigenvector of the links' Laplacian is a double
 * integrator of its own, sampled and held, with its gains times that eigenvalue.
 */
final class ConsensusStability {
  private static final int BISECTIONS = 40;
  private static final int MOST_DELAYED_PERIODS = 500;

  private ConsensusStability() {}

  /** Of the weighted Laplacian; grounded means that craft 0 does not move. */
  static double largestEigenvalue(LinkGraph links, boolean grounded) {
    int first = grounded ? 1 : 0;
    int size = links.size() - first;
    if (links.edges().isEmpty()) {
      return 0;
    }
    DMatrixRMaj laplacian = new DMatrixRMaj(size, size);
    for (int i = first; i < links.size(); i++) {
      for (int j : links.neighbours(i)) {
        laplacian.add(i - first, i - first, links.weight(i, j));
        if (j >= first) {
          laplacian.set(i - first, j - first, -links.weight(i, j));
        }
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
    eigen.decompose(laplacian);
    return IntStream.range(0, size).mapToDouble(i -> eigen.getEigenvalue(i).real).max().orElse(0);
  }

  /** The largest eigenvalue at which u = -eigenvalue (kp x + kv v), acting late, is stable. */
  static double eigenvalueLimit(double kp, double kv, double period, double delay) {
    // With very many periods in the delay, a coarser one gives the same answer in far less time.
    double step = Math.max(period, delay / MOST_DELAYED_PERIODS);
    double stable = 0;
    double unstable = 4 / (kv * step);
    for (int i = 0; i < BISECTIONS; i++) {
      double trial = (stable + unstable) / 2;
      if (SampledLoop.hasRootsInsideUnitCircle(
          characteristic(trial * kp, trial * kv, step, delay))) {
        stable = trial;
      } else {
        unstable = trial;
      }
    }
    return stable;
  }

  /** Coefficients by rising power of z. Within a period, one demand acts and then the next. */
  private static double[] characteristic(double kp, double kv, double period, double delay) {
    int whole = (int) (delay / period);
    double older = delay - whole * period;
    double newer = period - older;
    double fromNewer = kp * newer * newer / 2 + kv * newer;
    double fromOlder = kp * older * (newer + older / 2) + kv * older;
    double[] polynomial = new double[whole + 4];
    polynomial[whole + 3] = 1;
    polynomial[whole + 2] = -2;
    polynomial[whole + 1] = 1;
    polynomial[2] += fromNewer;
    polynomial[1] += fromOlder - fromNewer + kp * period * newer;
    polynomial[0] += kp * period * older - fromOlder;
    return polynomial;
  }
}
