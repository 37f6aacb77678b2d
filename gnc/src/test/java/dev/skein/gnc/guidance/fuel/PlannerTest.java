package dev.skein.gnc.guidance.fuel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlannerTest {
  private static final double N = 1e-3;
  private static final double RADIUS = 20;

  /** Craft that stand still. */
  private record Posts(List<Vec3> places, double passiveSeconds) implements Obstacles {
    @Override
    public int count() {
      return places.size();
    }

    @Override
    public boolean position(int other, double time, Vec3 result) {
      result.set(places.get(other));
      return true;
    }

    @Override
    public double distance(double relativeSpeed) {
      return RADIUS;
    }

    @Override
    public double passiveDistance(double seconds) {
      return RADIUS;
    }

    @Override
    public boolean cannotDodge(int other) {
      return true;
    }
  }

  private final Planner planner = new Planner(208);

  private FuelSolver plan(HillCourse move, Vec3 to, double acceleration, Obstacles obstacles) {
    planner.begin(move, 0, move.end(), acceleration, move.changeTo(to), obstacles);
    while (!planner.step()) {
      // Each step is bounded, and so is their number.
    }
    assertTrue(planner.feasible());
    assertEquals(0, move.fly(planner.solver(), move.end()).distance(to), 1e-3);
    return planner.solver();
  }

  private static double nearest(HillCourse move, FuelSolver plan, Vec3 place) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 300; i++) {
      nearest = Math.min(nearest, move.fly(plan, move.end() * i / 300).distance(place));
    }
    return nearest;
  }

  /** The nearest that a loss of thrust at any time takes the craft to the origin. */
  private static double nearestAdrift(HillCourse move, FuelSolver plan, double seconds) {
    double nearest = Double.POSITIVE_INFINITY;
    double[] change = new double[6];
    Vec3 place = new Vec3();
    for (int cell = 0; cell < plan.cells(); cell++) {
      int parts = plan.cellDeltaV(cell).norm() > 0 ? 20 : 1;
      for (int part = 1; part <= parts; part++) {
        double start = plan.cellStart(cell);
        double loss = start + (plan.cellEnd(cell) - start) * part / parts;
        plan.changeBefore(loss, change);
        for (int i = 0; i <= 200; i++) {
          nearest =
              Math.min(nearest, move.position(loss + seconds * i / 200, change, place).norm());
        }
      }
    }
    return nearest;
  }

  /** Two tangents that meet: the cost is 2 v to start and stop, and 2 v sin(a) to turn. */
  @Test
  void aCraftDeadAheadIsPassedForLittleMoreThanTheTangentsCost() {
    HillCourse move = new HillCourse(0, new Vec3(0, -100, 0), 1000);
    FuelSolver plan = plan(move, new Vec3(0, 100, 0), 0.1, new Posts(List.of(new Vec3()), 0));
    assertTrue(planner.clear());
    assertTrue(nearest(move, plan, new Vec3()) >= RADIUS);
    double speed = 100 / Math.sqrt(1 - 0.2 * 0.2) / 500;
    assertEquals(1, plan.cost() / (2 * speed * 1.2), 0.02);
    assertEquals(0.4, planner.lowerBound(), 0.002);
  }

  @Property(tries = 12, seed = "3")
  void craftThatStandOnThePathAreAllGoneRound(@ForAll long seed) {
    Random random = new Random(seed);
    HillCourse move =
        new HillCourse(
            random.nextBoolean() ? N : 0, new Vec3(0, -300, 0), 1000 + 4000 * random.nextDouble());
    Vec3 to = new Vec3(50 * random.nextGaussian(), 300, 50 * random.nextGaussian());
    FuelSolver plan = plan(move, to, 0.02, Obstacles.NONE);
    List<Vec3> places =
        random
            .doubles(3, 0.25, 0.75)
            .mapToObj(share -> move.fly(plan, share * move.end()))
            .toList();
    plan(move, to, 0.02, new Posts(places, 0));
    assertTrue(planner.clear());
    places.forEach(place -> assertTrue(nearest(move, plan, place) > 0.995 * RADIUS));
  }

  @Test
  void aPlanWithNoWayRoundStillArrivesAndSaysSo() {
    HillCourse move = new HillCourse(0, new Vec3(0, -50, 0), 1000);
    plan(move, new Vec3(0, 50, 0), 4.05e-4, new Posts(List.of(new Vec3()), 0));
    assertFalse(planner.clear());
  }

  @Property(tries = 12, seed = "4")
  void noLossOfThrustDriftsIntoACraftThatCannotDodge(@ForAll long seed) {
    Random random = new Random(seed);
    double seconds = 200 + 6000 * random.nextDouble();
    HillCourse move =
        new HillCourse(
            random.nextInt(4) > 0 ? N : 0, new Vec3(0, -300, 0), 1000 + 6000 * random.nextDouble());
    Vec3 to = new Vec3(0, (random.nextBoolean() ? 1 : -1) * (40 + 100 * random.nextDouble()), 0);
    FuelSolver plan = plan(move, to, 0.02, new Posts(List.of(new Vec3()), seconds));
    // To stop short in deep space, the gap can close no faster than with that time constant.
    boolean canStopShort = move.n() > 0 || 280 * Math.exp(-move.end() / seconds) < -to.y - 40;
    assertTrue(planner.passivelySafe() || to.y > 0 || !canStopShort);
    assertEquals(planner.passivelySafe(), nearestAdrift(move, plan, seconds) > 0.98 * RADIUS);
  }
}
