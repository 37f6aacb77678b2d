package dev.skein.gnc.guidance.fuel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;

class FuelSolverTest {
  private static final double IMPULSIVE = Double.POSITIVE_INFINITY;
  private static final double RADIUS = 7378137;
  private static final double N = Math.sqrt(3.986004418e14 / RADIUS) / RADIUS;

  private final FuelSolver solver = new FuelSolver(192);

  private void solve(HillCourse move, Vec3 to, double acceleration) {
    solver.begin(move, 0, move.end(), acceleration);
    solver.solve(move.changeTo(to));
    finish();
  }

  private void finish() {
    int steps = 0;
    while (!solver.step()) {
      assertTrue(++steps < FuelSolver.MOST_STEPS, "the search did not converge");
    }
  }

  private static Vec3 place(Random random, boolean planar) {
    return new Vec3(
            random.nextGaussian(), random.nextGaussian(), planar ? 0 : random.nextGaussian())
        .scale(500);
  }

  /** The costs are those of two separate NumPy models, for starts on the reference's own orbit. */
  @Test
  void theSquaresFourMovesCostWhatIsKnown() {
    double[][] moves = {
      {735.46, 300, 1000, 0.769},
      {1470.92, 500, 1000, 1.043},
      {2206.38, 500, 1200, 0.998},
      {2941.84, 300, 1200, 0.665}
    };
    for (double[] move : moves) {
      solve(
          new HillCourse(N, new Vec3(0, move[0], 0), 3800),
          new Vec3(move[1], move[2], 0),
          IMPULSIVE);
      assertEquals(move[3], solver.cost(), 0.001);
    }
  }

  /** From rest to rest over d in time T, burns of t = (T - sqrt(T^2 - 4 d / a)) / 2 are least. */
  @Test
  void aWeakThrusterInDeepSpaceBurnsCoastsAndBrakes() {
    solve(new HillCourse(0, new Vec3(), 1000), new Vec3(60, 0, 80), 5e-4);
    double least = 5e-4 * (1000 - Math.sqrt(1000 * 1000 - 4 * 100 / 5e-4));
    assertTrue(solver.feasible());
    assertEquals(least, solver.cost(), 1e-3 * least);
    assertTrue(solver.lowerBound() <= least && solver.lowerBound() > 0.995 * least);
    assertEquals(2, solver.burns());
    assertEquals(least / 2 / 5e-4 / 2, solver.burn(0).time, 1);
  }

  @Test
  void tooLittleThrustIsNotFeasible() {
    solve(new HillCourse(0, new Vec3(), 1000), new Vec3(60, 0, 80), 3.9e-4);
    assertFalse(solver.feasible());
  }

  @Test
  void noChangeCostsNothing() {
    solve(new HillCourse(N, new Vec3(0, 100, 0), 1000), new Vec3(0, 100, 0), 0.01);
    assertTrue(solver.feasible());
    assertEquals(0, solver.burns());
    assertEquals(0, solver.lowerBound());
  }

  @Property(tries = 60, seed = "1")
  void aPlanArrivesWithinItsThrustAndNearItsBound(@ForAll long seed) {
    Random random = new Random(seed);
    boolean planar = random.nextInt(3) == 0;
    double n = random.nextInt(5) == 0 ? 0 : N;
    HillCourse move = new HillCourse(n, place(random, planar), 500 + 30000 * random.nextDouble());
    Vec3 to = place(random, planar);
    solve(move, to, IMPULSIVE);
    assertTrue(solver.feasible() && solver.burns() <= 6);
    assertTrue(solver.lowerBound() <= solver.cost() && solver.cost() < 1.01 * solver.lowerBound());
    double impulsiveBound = solver.lowerBound();

    double acceleration = solver.cost() / move.end() * (3 + 100 * Math.pow(random.nextDouble(), 4));
    solve(move, to, acceleration);
    for (int cell = 0; cell < solver.cells(); cell++) {
      double seconds = solver.cellEnd(cell) - solver.cellStart(cell);
      assertTrue(solver.cellDeltaV(cell).norm() <= acceleration * seconds * (1 + 1e-6));
    }
    if (solver.feasible()) {
      assertEquals(0, move.fly(solver, move.end()).distance(to), 0.05);
      assertTrue(solver.cost() >= Math.max(impulsiveBound, solver.lowerBound()));
      assertTrue(solver.cost() < 1.02 * solver.lowerBound());
    } else {
      assertTrue(solver.lowerBound() > acceleration * move.end(), "no proof that it cannot be");
    }
  }

  /** Hipparchus gets a fixed fan of directions, so its least can only be a little dearer. */
  @Property(tries = 3, seed = "2")
  void aGeneralSolverFindsNothingCheaper(@ForAll long seed) {
    Random random = new Random(seed);
    HillCourse move = new HillCourse(N, place(random, true), 2000 + 4000 * random.nextDouble());
    Vec3 to = place(random, true);
    int times = 41;
    int directions = 36;
    double[][] rows = new double[6][times * directions];
    double[] effect = new double[18];
    for (int column = 0; column < times * directions; column++) {
      int time = column / directions;
      move.at(move.end() * time / (times - 1), effect);
      double angle = 2 * Math.PI * column / directions;
      for (int row = 0; row < 6; row++) {
        rows[row][column] =
            effect[3 * row] * Math.cos(angle) + effect[3 * row + 1] * Math.sin(angle);
      }
    }
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int row : new int[] {0, 1, 3, 4}) {
      constraints.add(new LinearConstraint(rows[row], Relationship.EQ, move.changeTo(to)[row]));
    }
    double[] ones = new double[times * directions];
    Arrays.fill(ones, 1);
    double oracle =
        new SimplexSolver()
            .optimize(
                new MaxIter(10_000),
                new LinearObjectiveFunction(ones, 0),
                new LinearConstraintSet(constraints),
                new NonNegativeConstraint(true))
            .getValue();
    solve(move, to, IMPULSIVE);
    assertTrue(solver.lowerBound() <= oracle);
    assertEquals(0.996, solver.cost() / oracle, 0.005);
  }

  /** Two straight legs by way of (50, 30): the speeds are (0.1, 0.06) and (0.1, -0.06). */
  @Test
  void aLimitOnTheWayIsMetAtItsCost() {
    HillCourse move = new HillCourse(0, new Vec3(), 1000);
    Vec3 to = new Vec3(100, 0, 0);
    solve(move, to, 1);
    solver.require(new double[] {0, 1, 0, 0, -500, 0}, 500, 30);
    solver.solve(move.changeTo(to));
    finish();
    assertTrue(solver.feasible());
    assertEquals(30, move.fly(solver, 500).y, 1e-6);
    assertEquals(0.2, solver.lowerBound(), 0.001);
    assertEquals(2 * Math.hypot(0.1, 0.06) + 0.12, solver.cost(), 0.002);
    double[] made = new double[6];
    solver.changeBefore(1000, made);
    assertArrayEquals(move.changeTo(to), made, 1e-6);
  }
}
