package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * The linear programme, whose columns are a cell and a unit direction, each made when the duals
 * call for it (Koenig and D'Amico, arXiv 1804.06099). The first six rows are equalities and the
 * rest are lower limits. Any row may be missed at a high price, so there is always a solution.
 *
 * <p>A cell's columns and its idle time add up to its capacity. Those sums are generalised upper
 * bounds (Dantzig and Van Slyke): one column of each cell, its key, takes what the others leave,
 * and the basis stays as small as the rows. It is factored afresh at each pivot, so no error grows.
 */
final class Simplex {
  /** The price of missing a row by what 1 m/s could do for it. Arrival yields first. */
  private static final double EQUALITY_PENALTY = 1e4;

  private static final double LIMIT_PENALTY = 1e5;
  private static final double GAP = 1e-4;
  private static final double TINY = 1e-9;

  /** Thrust in a cell, a cell's idle time (no direction), or a row's slack (no cell). */
  private static final class Column {
    int cell;
    int row;
    double sign;
    double cost;
    final Vec3 direction = new Vec3();

    void thrust(int inCell, Vec3 unit) {
      cell = inCell;
      cost = 1;
      direction.set(unit);
    }

    void idle(int inCell) {
      cell = inCell;
      cost = 0;
      direction.zero();
    }

    void slack(int ofRow, double withSign) {
      cell = -1;
      row = ofRow;
      sign = withSign;
      cost = slackCost(ofRow, withSign);
    }

    void set(Column other) {
      cell = other.cell;
      row = other.row;
      sign = other.sign;
      cost = other.cost;
      direction.set(other.direction);
    }
  }

  /** By row and cell. Each row is scaled so that its largest response is 1. */
  final Vec3[][] response;

  final double[] wanted;
  final double[] duals;

  private final Grid grid;
  private final Column[] basis;
  private final Column[] keys;
  private final Column entering = new Column();
  private final double[] values;
  private final double[] rates;
  private final DMatrixRMaj matrix;
  private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
  private final double[] work;
  private final Vec3 primer = new Vec3();
  private int rows;

  Simplex(Grid grid, int mostRows) {
    this.grid = grid;
    response = new Vec3[mostRows][grid.cells];
    basis = new Column[mostRows];
    keys = new Column[grid.cells];
    for (int row = 0; row < mostRows; row++) {
      basis[row] = new Column();
      for (int cell = 0; cell < grid.cells; cell++) {
        response[row][cell] = new Vec3();
      }
    }
    for (int cell = 0; cell < grid.cells; cell++) {
      keys[cell] = new Column();
    }
    wanted = new double[mostRows];
    duals = new double[mostRows];
    values = new double[mostRows];
    rates = new double[mostRows];
    work = new double[mostRows];
    matrix = new DMatrixRMaj(mostRows, mostRows);
    factors.setExpectedMaxSize(mostRows, mostRows);
  }

  private static double slackCost(int row, double sign) {
    if (row < SIZE) {
      return EQUALITY_PENALTY;
    }
    return sign > 0 ? LIMIT_PENALTY : 0;
  }

  /** Starts from no thrust at all. */
  void start(int rowCount) {
    rows = rowCount;
    for (int cell = 0; cell < grid.cells; cell++) {
      keys[cell].idle(cell);
    }
    for (int row = 0; row < rows; row++) {
      basis[row].slack(row, wanted[row] > 0 ? 1 : -1);
    }
    evaluate();
  }

  /** Brings in the best column, or returns false if the cost is as good as least. */
  boolean pivot() {
    if (!price()) {
      return false;
    }
    for (int row = 0; row < rows; row++) {
      rates[row] = entry(row, entering);
    }
    solve(rates);
    if (!exchange()) {
      return false;
    }
    evaluate();
    return true;
  }

  /** The most by which a row in this range is missed, in m/s. */
  double shortfall(int fromRow, int toRow) {
    double worst = 0;
    for (int i = 0; i < rows; i++) {
      Column column = basis[i];
      if (column.cell < 0 && column.cost > 0 && column.row >= fromRow && column.row < toRow) {
        worst = Math.max(worst, Math.abs(values[i]));
      }
    }
    return worst;
  }

  /** Writes each cell's delta-v. */
  void read(Vec3[] deltaV) {
    for (int cell = 0; cell < grid.cells; cell++) {
      deltaV[cell].zero();
      if (keys[cell].cost > 0) {
        deltaV[cell].addScaled(keyValue(cell), keys[cell].direction);
      }
    }
    for (int i = 0; i < rows; i++) {
      if (basis[i].cell >= 0 && values[i] > TINY) {
        deltaV[basis[i].cell].addScaled(values[i], basis[i].direction);
      }
    }
  }

  /** Factors the basis, and finds its values and the duals. */
  private void evaluate() {
    matrix.reshape(rows, rows);
    for (int i = 0; i < rows; i++) {
      values[i] = wanted[i];
      work[i] = basis[i].cost - (basis[i].cell < 0 ? 0 : keys[basis[i].cell].cost);
      for (int row = 0; row < rows; row++) {
        matrix.unsafe_set(row, i, entry(row, basis[i]));
      }
    }
    factors.decompose(matrix);
    for (int cell = 0; cell < grid.cells; cell++) {
      for (int row = 0; keys[cell].cost > 0 && row < rows; row++) {
        values[row] -= grid.capacity(cell) * response[row][cell].dot(keys[cell].direction);
      }
    }
    solve(values);
    // With P B = L U, the duals y of B' y = c come from U' L' P y = c.
    double[] lu = factors.getLU().data;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        work[i] -= lu[j * rows + i] * work[j];
      }
      work[i] /= lu[i * rows + i];
    }
    for (int i = rows - 1; i >= 0; i--) {
      for (int j = i + 1; j < rows; j++) {
        work[i] -= lu[j * rows + i] * work[j];
      }
      duals[factors.getPivot()[i]] = work[i];
    }
  }

  private void solve(double[] vector) {
    factors._solveVectorInternal(vector);
  }

  /** A column's entry, less that of its cell's key, which gives way to it. */
  private double entry(int row, Column column) {
    if (column.cell < 0) {
      return column.row == row ? column.sign : 0;
    }
    Vec3 effect = response[row][column.cell];
    return effect.dot(column.direction) - effect.dot(keys[column.cell].direction);
  }

  private boolean price() {
    double objective = 0;
    for (int i = 0; i < rows; i++) {
      objective += values[i] * basis[i].cost;
    }
    for (int row = 0; row < rows; row++) {
      double sign = duals[row] > 0 ? 1 : -1;
      if (Math.abs(duals[row]) > slackCost(row, sign) * (1 + TINY) + 1e-6) {
        entering.slack(row, sign);
        return true;
      }
    }
    double best = 0;
    double saving = 0;
    for (int cell = 0; cell < grid.cells; cell++) {
      primer.zero();
      for (int row = 0; row < rows; row++) {
        primer.addScaled(duals[row], response[row][cell]);
      }
      double size = primer.norm();
      Column key = keys[cell];
      double gain = Math.max(0, size - 1) + key.cost - primer.dot(key.direction);
      objective += key.cost > 0 ? keyValue(cell) : 0;
      saving += gain > 0 ? gain * grid.capacity(cell) : 0;
      if (gain > best) {
        best = gain;
        if (size > 1) {
          entering.thrust(cell, primer.scale(1 / size));
        } else {
          entering.idle(cell);
        }
      }
    }
    // Each of these two bounds what all further pivots could save.
    return objective > TINY && best > GAP / 2 && saving > GAP * objective;
  }

  /** The ratio test, and the exchange that it picks. Of equal ratios it takes the firmest pivot. */
  private boolean exchange() {
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 2 * rows; i++) {
      double rate = fallRate(i);
      if (rate > TINY) {
        reach = Math.min(reach, (Math.max(0, level(i)) + 1e-12) / rate);
      }
    }
    if (reach == Double.POSITIVE_INFINITY) {
      return false;
    }
    int leaving = -1;
    double firmest = TINY;
    for (int i = 0; i <= 2 * rows; i++) {
      double rate = fallRate(i);
      if (rate > firmest && level(i) / rate <= reach) {
        firmest = rate;
        leaving = i;
      }
    }
    if (leaving < rows) {
      basis[leaving].set(entering);
      return true;
    }
    int cell = cellOf(leaving);
    if (cell == entering.cell) {
      keys[cell].set(entering);
    } else {
      keys[cell].set(basis[leaving - rows]);
      basis[leaving - rows].set(entering);
    }
    return true;
  }

  /**
   * Candidates to leave are the basis, then the keys of its cells, then the entering cell's key.
   */
  private int cellOf(int candidate) {
    return candidate == 2 * rows ? entering.cell : basis[candidate - rows].cell;
  }

  private double level(int candidate) {
    return candidate < rows ? values[candidate] : keyValue(cellOf(candidate));
  }

  private double fallRate(int candidate) {
    if (candidate < rows) {
      return rates[candidate];
    }
    int cell = cellOf(candidate);
    if (cell < 0) {
      return 0;
    }
    double rate = cell == entering.cell ? 1 : 0;
    for (int i = 0; i < rows; i++) {
      rate -= basis[i].cell == cell ? rates[i] : 0;
    }
    return rate;
  }

  private double keyValue(int cell) {
    double value = grid.capacity(cell);
    for (int i = 0; i < rows; i++) {
      value -= basis[i].cell == cell ? values[i] : 0;
    }
    return value;
  }
}
