package dev.skein.sensors.allocation;

import java.util.Arrays;

/**
 * Minimises cost . x, where A x = 0 and each x lies between its bounds. It starts from x = 0, and
 * every step stays feasible, so objectives can follow one another. Unlike a library's solver it
 * allocates nothing, and its number of steps is bounded. Columns should be of length near 1.
 */
final class BoundedSimplex {
  private static final double ZERO = 1e-9;

  /** Stands in the first basis for a variable that is fixed at 0. */
  private static final int ARTIFICIAL = -1;

  /** After this many steps, Bland's rule takes over. It is slower, but cannot cycle. */
  private static final int GREEDY_STEPS = 40;

  private static final int MOST_STEPS = 400;

  final double[] cost;
  final double[] lower;
  final double[] upper;
  final double[] x;

  /** By column: B^-1 A. */
  private final double[][] tableau;

  private final int[] basis;
  private final double[] pivotColumn;
  private final double[] basicCost;
  private int direction;

  BoundedSimplex(int rows, int columns) {
    cost = new double[columns];
    lower = new double[columns];
    upper = new double[columns];
    x = new double[columns];
    tableau = new double[columns][rows];
    basis = new int[rows];
    pivotColumn = new double[rows];
    basicCost = new double[rows];
  }

  /** Begins a problem with these columns of A, and with every cost and bound at 0. */
  void reset(double[][] columns) {
    for (int j = 0; j < columns.length; j++) {
      System.arraycopy(columns[j], 0, tableau[j], 0, basis.length);
    }
    Arrays.fill(basis, ARTIFICIAL);
    Arrays.fill(cost, 0);
    Arrays.fill(lower, 0);
    Arrays.fill(upper, 0);
    Arrays.fill(x, 0);
  }

  /** Makes one variable as large as it can be, and fixes it there. The costs must be 0. */
  void maximise(int variable) {
    if (upper[variable] > 0) {
      cost[variable] = -1;
      minimise();
      cost[variable] = 0;
      lower[variable] = x[variable];
      upper[variable] = x[variable];
    }
  }

  void minimise() {
    for (int step = 0; step < MOST_STEPS; step++) {
      boolean greedy = step < GREEDY_STEPS;
      int entering = entering(greedy);
      if (entering < 0) {
        return;
      }
      move(entering, greedy);
    }
  }

  /** The variable whose change pays, or -1. A basic one's reduced cost is 0, so it never does. */
  private int entering(boolean greedy) {
    for (int i = 0; i < basis.length; i++) {
      basicCost[i] = basis[i] == ARTIFICIAL ? 0 : cost[basis[i]];
    }
    int best = -1;
    double steepest = ZERO;
    for (int j = 0; j < x.length && (greedy || best < 0); j++) {
      double reduced = cost[j];
      for (int i = 0; i < basis.length; i++) {
        reduced -= basicCost[i] * tableau[j][i];
      }
      if (Math.abs(reduced) > steepest && (reduced < 0 ? x[j] < upper[j] : x[j] > lower[j])) {
        best = j;
        steepest = Math.abs(reduced);
        direction = reduced < 0 ? 1 : -1;
      }
    }
    return best;
  }

  private void move(int entering, boolean greedy) {
    double[] column = tableau[entering];
    double bound = direction > 0 ? upper[entering] : lower[entering];
    double length = Math.abs(bound - x[entering]);
    int row = -1;
    for (int i = 0; i < basis.length; i++) {
      if (Math.abs(column[i]) > ZERO) {
        double room = room(basis[i], -direction * column[i]);
        if (room < length || (room == length && row >= 0 && precedes(column, i, row, greedy))) {
          length = room;
          row = i;
        }
      }
    }
    for (int i = 0; i < basis.length; i++) {
      int j = basis[i];
      if (j != ARTIFICIAL) {
        double rate = -direction * column[i];
        double moved = Math.max(lower[j], Math.min(upper[j], x[j] + rate * length));
        x[j] = i != row ? moved : rate > 0 ? upper[j] : lower[j];
      }
    }
    x[entering] = row < 0 ? bound : x[entering] + direction * length;
    if (row >= 0) {
      pivot(row, entering);
    }
  }

  /** How long a step takes a basic variable to its bound. */
  private double room(int variable, double rate) {
    return variable == ARTIFICIAL
        ? 0
        : Math.max(0, ((rate > 0 ? upper[variable] : lower[variable]) - x[variable]) / rate);
  }

  private boolean precedes(double[] column, int row, int other, boolean greedy) {
    return greedy ? Math.abs(column[row]) > Math.abs(column[other]) : basis[row] < basis[other];
  }

  private void pivot(int row, int entering) {
    System.arraycopy(tableau[entering], 0, pivotColumn, 0, basis.length);
    for (double[] column : tableau) {
      double factor = column[row] / pivotColumn[row];
      for (int i = 0; i < basis.length; i++) {
        column[i] -= factor * pivotColumn[i];
      }
      column[row] = factor;
    }
    basis[row] = entering;
  }
}
