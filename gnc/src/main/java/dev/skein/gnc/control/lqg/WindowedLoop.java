package dev.skein.gnc.control.lqg;

import java.util.Comparator;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The regulator under thrust windows, for use on the ground. The steady gain expects to fire for
 * ever: it takes out an error by starting a drift, and stops the drift later. A window that closes
 * in between leaves that drift running for the whole coast, which can make the error larger.
 *
 * @param duration of the run, in seconds; 0 if it is not known
 */
record WindowedLoop(double meanMotion, Timing timing, Windows windows, double duration) {
  /** Beyond this the figure says nothing more, and the products would overflow. */
  private static final double MOST_GROWTH = 1e6;

  /**
   * The most that an error is multiplied by over successive windows, each with the coast after it:
   * the spectral radius of their transition. Coasting alone gives 1.
   */
  double growth(Weights weights) {
    double period = timing.periodSeconds();
    RealMatrix firing = new Regulator(meanMotion, period, weights).closedLoop();
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(6);
    List<Windows.Window> inOrder =
        windows.all().stream().sorted(Comparator.comparingDouble(Windows.Window::from)).toList();
    double end =
        duration > 0 ? duration : inOrder.stream().mapToDouble(w -> w.from()).max().orElse(0);
    RealMatrix transition = identity;
    double worst = 1;
    long round = 0;
    for (int i = 0; i < inOrder.size() && worst < MOST_GROWTH; i++) {
      long opens = Math.max(round, firstRoundFrom(Math.min(end, inOrder.get(i).from())));
      round = Math.max(opens, firstRoundFrom(Math.min(end, inOrder.get(i).until())));
      double next = i + 1 < inOrder.size() ? Math.min(end, inOrder.get(i + 1).from()) : end;
      double coast = Math.max(0, firstRoundFrom(next) - round) * period;
      transition =
          Regulator.transition(meanMotion, coast)
              .multiply(firing.power(Math.toIntExact(round - opens)))
              .multiply(transition);
      double radius =
          Regulator.eigenvalues(transition).stream().findFirst().map(z -> z.norm()).orElse(0.0);
      worst = Math.max(worst, radius);
      if (radius < 1) {
        // Noise and disturbances bring new errors, however well the old ones were damped.
        transition = identity;
      }
    }
    return Math.min(worst, MOST_GROWTH);
  }

  private long firstRoundFrom(double time) {
    return (long) Math.max(0, Math.ceil((time - timing.lag()) / timing.periodSeconds()));
  }
}
