package dev.skein.gnc.guidance.transfer;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** A plan's thrust, cell by cell, as it is trimmed to arrive under the whole gravity model. */
final class ThrustProfile {
  /** Coasts get this share of a trim's weight, for what the burns alone cannot reach. */
  private static final double COAST_WEIGHT = 1e-4;

  /** A step in thrust needs a knot if smoothing it over could cost this share of the plan. */
  private static final double WORTH_A_KNOT = 2e-3;

  private final FuelSolver solver;
  private final Vec3[] accelerations;
  private final double[] steps;
  private final double[] weights;
  private final Vec3[] effects = new Vec3[SIZE];
  private final Vec3 none = new Vec3();
  private final DMatrixRMaj gramian = new DMatrixRMaj(SIZE, SIZE);
  private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
  private double leastStep;

  ThrustProfile(FuelSolver solver) {
    this.solver = solver;
    accelerations = new Vec3[solver.cells()];
    steps = new double[solver.cells()];
    weights = new double[solver.cells()];
    Arrays.setAll(accelerations, i -> new Vec3());
    Arrays.setAll(effects, i -> new Vec3());
    factors.setExpectedMaxSize(SIZE, SIZE);
  }

  /** Takes the solver's plan. */
  void load() {
    double span = solver.cellEnd(cells() - 1) - start(0);
    gramian.zero();
    for (int cell = 0; cell < cells(); cell++) {
      Vec3 deltaV = solver.cellDeltaV(cell);
      accelerations[cell].set(deltaV).scale(1 / seconds(cell));
      steps[cell] = accelerations[cell].distance(acceleration(cell - 1));
      weights[cell] = deltaV.norm() + (COAST_WEIGHT * solver.cost() + 1e-12) * seconds(cell) / span;
      readEffects(cell);
      for (int i = 0; i < SIZE * SIZE; i++) {
        gramian.data[i] += weights[cell] * effects[i / SIZE].dot(effects[i % SIZE]);
      }
    }
    factors.decompose(gramian);
  }

  /** Adds the least thrust, mostly within the burns, that makes a further change. Spoils it. */
  void trim(double[] change) {
    factors._solveVectorInternal(change);
    for (int cell = 0; cell < cells(); cell++) {
      readEffects(cell);
      for (int row = 0; row < SIZE; row++) {
        accelerations[cell].addScaled(weights[cell] * change[row] / seconds(cell), effects[row]);
      }
    }
  }

  /** Chooses the largest steps in thrust for knots, up to a number, and returns how many. */
  int chooseKnots(double piece, int most) {
    leastStep = Math.max(WORTH_A_KNOT * solver.cost() / piece, 1e-15);
    while (true) {
      int count = 0;
      for (int cell = 0; cell < cells(); cell++) {
        count += needsKnot(cell) ? 1 : 0;
      }
      if (count <= most) {
        return count;
      }
      leastStep *= 1.5;
    }
  }

  /** Whether the path needs a knot where a cell starts. */
  boolean needsKnot(int cell) {
    return cell == 0 || steps[cell] > leastStep;
  }

  int cells() {
    return accelerations.length;
  }

  double start(int cell) {
    return solver.cellStart(cell);
  }

  /** Zero outside the plan. Not to be changed. */
  Vec3 acceleration(int cell) {
    return cell < 0 ? none : accelerations[cell];
  }

  double cost() {
    double cost = 0;
    for (int cell = 0; cell < cells(); cell++) {
      cost += accelerations[cell].norm() * seconds(cell);
    }
    return cost;
  }

  private double seconds(int cell) {
    return solver.cellEnd(cell) - start(cell);
  }

  private void readEffects(int cell) {
    for (int row = 0; row < SIZE; row++) {
      solver.cellEffect(cell, row, effects[row]);
    }
  }
}
