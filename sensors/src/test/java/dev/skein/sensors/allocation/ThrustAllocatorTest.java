package dev.skein.sensors.allocation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.math.Vec3;
import java.lang.management.ManagementFactory;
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
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.Test;

class ThrustAllocatorTest {
  /** 1 to 32 units. Half of the layouts are on a grid, where ties and lost ranks are common. */
  private static final class Layout {
    final List<Vec3> forces = new ArrayList<>();
    final List<Vec3> torques = new ArrayList<>();
    final double[] longest;
    final ThrustAllocator allocator;

    Layout(Random random, int count) {
      boolean grid = random.nextBoolean();
      for (int unit = 0; unit < count; unit++) {
        Vec3 force =
            grid
                ? ThrustAllocator.way(random.nextInt(6), new Vec3())
                : gaussian(random).normalize().scale(random.nextDouble(0.2, 2));
        Vec3 place =
            grid
                ? new Vec3(random.nextInt(-1, 2), random.nextInt(-1, 2), random.nextInt(-1, 2))
                : gaussian(random);
        forces.add(force);
        torques.add(new Vec3().setCross(place, force));
      }
      longest = random.doubles(count).map(u -> u < 0.1 ? 0 : 1).toArray();
      allocator = new ThrustAllocator(forces, torques);
    }

    Layout(Random random) {
      this(random, random.nextInt(1, 33));
    }

    double[] onTimes() {
      double[] times = new double[longest.length];
      Arrays.setAll(times, allocator::onTime);
      for (int unit = 0; unit < times.length; unit++) {
        assertTrue(times[unit] >= 0 && times[unit] <= longest[unit] + 1e-12);
      }
      return times;
    }

    double propellant(double[] times) {
      double sum = 0;
      for (int unit = 0; unit < times.length; unit++) {
        sum += times[unit] * forces.get(unit).norm();
      }
      return sum;
    }

    /** By Hipparchus: the least of a cost over the on-times, and last the share of the impulse. */
    double least(double[] cost, Vec3 impulse, double leastShare, Vec3 angularImpulse) {
      int count = longest.length;
      List<LinearConstraint> rules = new ArrayList<>();
      for (int row = 0; row < 6; row++) {
        int axis = row % 3;
        List<Vec3> effects = row < 3 ? forces : torques;
        double[] line = new double[count + 1];
        Arrays.setAll(line, j -> j < count ? effects.get(j).get(axis) : 0);
        line[count] = row < 3 ? -impulse.get(axis) : 0;
        rules.add(
            new LinearConstraint(line, Relationship.EQ, row < 3 ? 0 : angularImpulse.get(axis)));
      }
      for (int j = 0; j <= count; j++) {
        double[] line = new double[count + 1];
        line[j] = 1;
        rules.add(new LinearConstraint(line, Relationship.LEQ, j < count ? longest[j] : 1));
        if (j == count) {
          rules.add(new LinearConstraint(line, Relationship.GEQ, leastShare));
        }
      }
      return new SimplexSolver(1e-8, 10, 1e-12)
          .optimize(
              new MaxIter(10_000),
              new LinearObjectiveFunction(cost, 0),
              new LinearConstraintSet(rules),
              GoalType.MINIMIZE,
              new NonNegativeConstraint(true),
              PivotSelectionRule.BLAND)
          .getValue();
    }
  }

  private static Vec3 gaussian(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static Vec3 sum(List<Vec3> effects, double[] times) {
    Vec3 sum = new Vec3();
    for (int unit = 0; unit < times.length; unit++) {
      sum.addScaled(times[unit], effects.get(unit));
    }
    return sum;
  }

  @Property(tries = 300, seed = "1")
  void aFeasibleDemandTakesTheLeastPropellant(@ForAll long seed) {
    Random random = new Random(seed);
    Layout layout = new Layout(random);
    double[] some = Arrays.stream(layout.longest).map(t -> t * random.nextDouble()).toArray();
    Vec3 impulse = sum(layout.forces, some);
    Vec3 angular = sum(layout.torques, some);
    layout.allocator.solve(impulse, angular, layout.longest, 0);
    double[] times = layout.onTimes();
    assertEquals(0, sum(layout.forces, times).distance(impulse), 1e-7);
    assertEquals(0, sum(layout.torques, times).distance(angular), 1e-7);
    double[] cost = new double[some.length + 1];
    Arrays.setAll(cost, j -> j < some.length ? layout.forces.get(j).norm() : 0);
    assertEquals(layout.least(cost, impulse, 1, angular), layout.propellant(times), 1e-5);
  }

  @Property(tries = 300, seed = "2")
  void anInfeasibleDemandKeepsItsDirections(@ForAll long seed) {
    Random random = new Random(seed);
    Layout layout = new Layout(random);
    Vec3 impulse = gaussian(random).scale(100);
    Vec3 angular = gaussian(random).scale(random.nextBoolean() ? 100 : 0.1);
    ThrustAllocator allocator = layout.allocator;
    allocator.solve(impulse, angular, layout.longest, 0);
    double[] times = layout.onTimes();
    assertEquals(
        0, sum(layout.forces, times).addScaled(-allocator.pushShare(), impulse).norm(), 1e-7);
    assertEquals(
        0, sum(layout.torques, times).addScaled(-allocator.turnShare(), angular).norm(), 1e-7);

    allocator.solve(impulse, new Vec3(), layout.longest, 0);
    double[] cost = new double[times.length + 1];
    cost[times.length] = -1;
    // Hipparchus can stop short on a degenerate problem, so more is right too if it is delivered.
    assertTrue(allocator.pushShare() >= -layout.least(cost, impulse, 0, new Vec3()) - 1e-7);
    assertEquals(
        0,
        sum(layout.forces, layout.onTimes()).addScaled(-allocator.pushShare(), impulse).norm(),
        1e-7);
    assertEquals(0, sum(layout.torques, layout.onTimes()).norm(), 1e-7);
  }

  @Test
  void theWheelsTakeOnlyWhatCannotBeCancelled() {
    Vec3 along = new Vec3(1, 0, 0);
    Vec3 about = new Vec3(0, 0, 0.1);
    ThrustAllocator pair =
        new ThrustAllocator(List.of(along, along), List.of(about, about.copy().negate()));
    assertEquals(0, pair.mostForce(along, 0b10, 0));
    assertEquals(0.3, pair.mostForce(along, 0b10, 0.03), 1e-12);
    pair.solve(along, new Vec3(), new double[] {1, 1}, 0.03);
    assertEquals(pair.onTime(0), pair.onTime(1), 1e-12);
  }

  @Test
  void itAllocatesNoMemory() {
    Random random = new Random(3);
    Layout layout = new Layout(random, 32);
    Vec3 impulse = gaussian(random);
    Vec3 angular = gaussian(random);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The least of many, as the JVM itself allocates when it loads or compiles a class.
    for (int batch = 0; batch < 20; batch++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 10; i++) {
        layout.allocator.solve(impulse.negate(), angular, layout.longest, i % 2);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }
}
