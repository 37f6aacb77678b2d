package dev.skein.gnc.guidance.fuel;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the thrust u(t) of least delta-v whose effect, the integral of G(t) u(t), is a wanted
 * change. Call {@link #begin}, {@link #solve}, and then {@link #step} until it returns true.
 */
@Internal
public final class FuelSolver {
  /** The most limits that {@link #require} takes. */
  public static final int MOST_LIMITS = 24;

  /** After so many pivots the plan in hand is taken. It is feasible long before it is least. */
  public static final int MOST_STEPS = 4000;

  private static final int SAMPLES_A_STEP = 16;

  /** A row missed by less than this, in m/s, is met. */
  private static final double MET = 1e-7;

  /** Thrust that has turned by 20 degrees is listed as a new burn. */
  private static final double ALIKE = 0.94;

  private enum Stage {
    ROWS,
    PIVOTS,
    BOUND,
    DONE
  }

  private final Grid grid;
  private final Simplex simplex;
  private final DualBound bound;
  private final double[][] weights = new double[SIZE + MOST_LIMITS][SIZE];
  private final double[] until = new double[SIZE + MOST_LIMITS];
  private final double[] wanted = new double[SIZE + MOST_LIMITS];
  private final double[] scales = new double[SIZE + MOST_LIMITS];
  private final Vec3[] deltaV;
  private final double[][] changeBefore;
  private final Burn[] burns;
  private final Vec3 scratch = new Vec3();
  private final Vec3 heading = new Vec3();
  private @Nullable ImpulseResponse response;
  private Stage stage = Stage.DONE;
  private int rows = SIZE;
  private int rowsBuilt;
  private int pivots;
  private int burnCount;
  private double cost;
  private double lowerBound;

  /** Thrust may change so many times. Give 16 or more to an orbit, and at least 16. */
  public FuelSolver(int cells) {
    if (cells < 4 * Grid.GRADED) {
      throw new IllegalArgumentException(cells + " cells are too few");
    }
    grid = new Grid(cells);
    simplex = new Simplex(grid, SIZE + MOST_LIMITS);
    bound = new DualBound(grid);
    deltaV = new Vec3[cells];
    Arrays.setAll(deltaV, cell -> new Vec3());
    changeBefore = new double[cells + 1][SIZE];
    burns = new Burn[cells];
    Arrays.setAll(burns, cell -> new Burn());
    for (int row = 0; row < SIZE; row++) {
      weights[row][row] = 1;
      until[row] = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Sets the motion and the time, and drops all limits.
   *
   * @param maxAcceleration the largest size of thrust; infinity gives impulses
   */
  public void begin(ImpulseResponse motion, double start, double end, double maxAcceleration) {
    if (!(end > start && maxAcceleration > 0)) {
      throw new IllegalArgumentException("a move needs time and thrust");
    }
    response = motion;
    grid.lay(start, end, maxAcceleration);
    rows = SIZE;
    rowsBuilt = 0;
    lowerBound = 0;
    stage = Stage.DONE;
  }

  /**
   * Adds a limit for the next {@link #solve}: the change made by the thrust before a time, dotted
   * with the weights, must be at least so much. Any linear limit on the state at that time has this
   * form. Returns false, and adds none, if there are {@link #MOST_LIMITS} already.
   */
  public boolean require(double[] rowWeights, double before, double least) {
    if (rows == wanted.length) {
      return false;
    }
    System.arraycopy(rowWeights, 0, weights[rows], 0, SIZE);
    until[rows] = before;
    wanted[rows++] = least;
    return true;
  }

  /** Drops all limits, and keeps the motion. */
  public void relax() {
    rows = SIZE;
    rowsBuilt = Math.min(rowsBuilt, SIZE);
  }

  /** Starts the search. It may be called again, for another change or with other limits. */
  public void solve(double[] change) {
    System.arraycopy(change, 0, wanted, 0, SIZE);
    stage = Stage.ROWS;
  }

  /** Does one pivot's worth of work, and returns true once the results are ready. */
  public boolean step() {
    switch (stage) {
      case ROWS -> prepare();
      case PIVOTS -> {
        if (pivots++ == MOST_STEPS || !simplex.pivot()) {
          collect();
          bound.begin(simplex, scales);
          stage = rows == SIZE ? Stage.BOUND : Stage.DONE;
        }
      }
      case BOUND -> {
        if (bound.step()) {
          lowerBound = bound.value();
          stage = Stage.DONE;
        }
      }
      case DONE -> {}
    }
    return stage == Stage.DONE;
  }

  /** Whether the plan makes the change and meets every limit. If not, it is the nearest miss. */
  public boolean feasible() {
    return Double.isFinite(cost) && simplex.shortfall(0, rows) < MET;
  }

  /** The plan's delta-v. */
  public double cost() {
    return cost;
  }

  /** No thrust within the largest makes the change for less. It is of the last unlimited solve. */
  public double lowerBound() {
    return lowerBound;
  }

  public int burns() {
    return burnCount;
  }

  /** In order of time. The solver's own, until it next finishes. */
  public Burn burn(int index) {
    return burns[index];
  }

  /** The plan exactly is a steady thrust in each of these; a burn sums those that adjoin. */
  public int cells() {
    return grid.cells;
  }

  public double cellStart(int cell) {
    return grid.start(cell);
  }

  public double cellEnd(int cell) {
    return grid.end(cell);
  }

  /** The solver's own. */
  public Vec3 cellDeltaV(int cell) {
    return deltaV[cell];
  }

  /** Writes a row's response to 1 m/s spread over a cell, and returns it. */
  public Vec3 cellEffect(int cell, int row, Vec3 result) {
    return grid.effect(cell, row, Double.POSITIVE_INFINITY, result);
  }

  /** Writes the change at the end that the plan's thrust before a time makes. */
  public void changeBefore(double time, double[] result) {
    int cell = 0;
    for (int stride = Integer.highestOneBit(grid.cells); stride > 0; stride /= 2) {
      if (cell + stride < grid.cells && grid.start(cell + stride) < time) {
        cell += stride;
      }
    }
    for (int row = 0; row < SIZE; row++) {
      result[row] =
          changeBefore[cell][row] + grid.effect(cell, row, time, scratch).dot(deltaV[cell]);
    }
  }

  private void prepare() {
    if (response == null) {
      throw new IllegalStateException("solve before begin");
    }
    if (!grid.isSampled()) {
      grid.sample(response, SAMPLES_A_STEP);
    } else if (rowsBuilt < rows) {
      build(rowsBuilt++);
    } else {
      for (int row = 0; row < rows; row++) {
        simplex.wanted[row] = wanted[row] * scales[row];
      }
      simplex.start(rows);
      pivots = 0;
      stage = Stage.PIVOTS;
    }
  }

  private void build(int row) {
    Vec3[] entries = simplex.response[row];
    double largest = 0;
    for (int cell = 0; cell < grid.cells; cell++) {
      entries[cell].zero();
      for (int i = 0; i < SIZE; i++) {
        if (weights[row][i] != 0) {
          entries[cell].addScaled(weights[row][i], grid.effect(cell, i, until[row], scratch));
        }
      }
      largest = Math.max(largest, entries[cell].norm());
    }
    scales[row] = largest > 0 ? 1 / largest : 1;
    for (Vec3 entry : entries) {
      entry.scale(scales[row]);
    }
  }

  private void collect() {
    simplex.read(deltaV);
    cost = 0;
    burnCount = 0;
    boolean burning = false;
    for (int cell = 0; cell < grid.cells; cell++) {
      Vec3 thrust = deltaV[cell];
      for (int row = 0; row < SIZE; row++) {
        changeBefore[cell + 1][row] =
            changeBefore[cell][row] + simplex.response[row][cell].dot(thrust) / scales[row];
      }
      double size = thrust.norm();
      cost += size;
      if (size > 0) {
        if (!burning || thrust.dot(heading) < ALIKE * size) {
          open(cell);
        }
        Burn burn = burns[burnCount - 1];
        burn.end = grid.end(cell);
        burn.cost += size;
        burn.time += ((grid.start(cell) + burn.end) / 2 - burn.time) * (size / burn.cost);
        burn.deltaV.add(thrust);
      }
      burning = size > 0;
    }
  }

  private void open(int cell) {
    heading.set(deltaV[cell]).normalize();
    Burn burn = burns[burnCount++];
    burn.start = grid.start(cell);
    burn.time = burn.start;
    burn.cost = 0;
    burn.deltaV.zero();
  }
}
