package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;

/**
 * The cost that no plan can beat, on or off the grid. By weak duality any L gives one: with p(t) =
 * |G(t)' L| and a the largest acceleration, it is L . w less the integral of a max(0, p - 1).
 * Scaling L until p never passes 1 gives the bound for impulses, L . w / max p.
 */
final class DualBound {
  private static final int POINTS = 4;
  private static final int CELLS_A_STEP = 32;
  private static final int HALVINGS = 16;

  /** Covers what p can do between the points, at 16 or more cells to an orbit. */
  private static final double MARGIN = 1e-3;

  private final Grid grid;
  private final double[] duals = new double[SIZE];
  private final double[][] primer;
  private final Vec3 sum = new Vec3();
  private final Vec3 term = new Vec3();
  private double worth;
  private double peak;
  private int done;
  private int halvings;
  private double low;
  private double high;
  private double best;

  DualBound(Grid grid) {
    this.grid = grid;
    primer = new double[grid.cells][POINTS + 1];
  }

  void begin(Simplex simplex, double[] rowScales) {
    worth = 0;
    for (int row = 0; row < SIZE; row++) {
      duals[row] = simplex.duals[row] * rowScales[row];
      worth += simplex.duals[row] * simplex.wanted[row];
    }
    peak = 0;
    done = 0;
    halvings = 0;
    best = 0;
  }

  /** Returns true when finished. */
  boolean step() {
    if (done < grid.cells) {
      for (int i = 0; i < CELLS_A_STEP && done < grid.cells; i++) {
        trace(done++);
      }
      return false;
    }
    if (peak == 0 || worth <= 0) {
      return true;
    }
    if (halvings == 0) {
      best = worth / peak;
      low = 1 / peak;
      high = Math.max(low, 1.05);
    }
    if (grid.isImpulsive()) {
      return true;
    }
    for (int i = 0; i < 4; i++, halvings++) {
      bisect();
    }
    return halvings >= HALVINGS;
  }

  double value() {
    return best * (1 - MARGIN);
  }

  private void trace(int cell) {
    for (int point = 0; point <= POINTS; point++) {
      sum.zero();
      for (int row = 0; row < SIZE; row++) {
        sum.addScaled(duals[row], grid.at(cell, row, (double) point / POINTS, term));
      }
      primer[cell][point] = sum.norm();
      peak = Math.max(peak, primer[cell][point]);
    }
  }

  /** The bound is concave in the scale of L, so its slope says which half holds the best. */
  private void bisect() {
    double scale = (low + high) / 2;
    double bound = scale * worth;
    double slope = worth;
    for (int cell = 0; cell < grid.cells; cell++) {
      for (int point = 0; point <= POINTS; point++) {
        double p = primer[cell][point];
        if (scale * p > 1) {
          double share = grid.capacity(cell) / (point % POINTS == 0 ? 2 * POINTS : POINTS);
          bound -= share * (scale * p - 1);
          slope -= share * p;
        }
      }
    }
    best = Math.max(best, bound);
    if (slope > 0) {
      low = scale;
    } else {
      high = scale;
    }
  }
}
