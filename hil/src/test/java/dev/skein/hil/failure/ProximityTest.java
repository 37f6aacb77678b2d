package dev.skein.hil.failure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;

class ProximityTest {
  private static final Vector CUBE = Vector.of(1, 1, 1);
  private static final Vector NONE = new Vector();

  /** A body that moves and spins evenly. */
  private record Body(Vector size, Vector start, Vector velocity, Vector spin) {}

  @Property(tries = 300, seed = "1")
  void boxesOverlapJustIfALinearProgrammeFindsAPointInBoth(@ForAll long seed) {
    Random random = new Random(seed);
    Vector[] sizes = {draw(random, 0.2, 3), draw(random, 0.2, 3)};
    Vector[] centres = {NONE, draw(random, -2, 2)};
    Box[] boxes = new Box[2];
    List<LinearConstraint> faces = new ArrayList<>();
    for (int b = 0; b < 2; b++) {
      Quaternion attitude = new Quaternion().setTurn(draw(random, -3, 3));
      boxes[b] = new Box(sizes[b], new Vector()).turnTo(attitude);
      for (int face = 0; face < 6; face++) {
        Vector n = Vector.unit(face / 2).times(face % 2 * 2 - 1).apply(new Matrix().set(attitude));
        double limit = n.dot(centres[b]) + sizes[b].along(face / 2) / 2;
        faces.add(new LinearConstraint(new double[] {n.x, n.y, n.z, -1}, Relationship.LEQ, limit));
      }
    }
    double growthToTouch =
        new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(new double[] {0, 0, 0, 1}, 0),
                new LinearConstraintSet(faces))
            .getValue();
    assertEquals(growthToTouch < 0, boxes[0].gapTo(boxes[1], centres[1]) < 0);
  }

  @Property(tries = 100, seed = "2")
  void everyEntryOfStraightPathsIsFoundAtItsTime(@ForAll long seed) {
    Random random = new Random(seed);
    Body[] crowd = new Body[8];
    Arrays.setAll(crowd, i -> new Body(CUBE, draw(random, -40, 40), draw(random, -3, 3), NONE));
    double period = random.nextBoolean() ? 0.25 : 20;
    List<Proximity.Breach> found = fly(period, (int) (40 / period), 15, crowd);
    for (int a = 0; a < crowd.length; a++) {
      for (int b = 0; b < a; b++) {
        Vector r = crowd[a].start.copy().minus(crowd[b].start);
        Vector v = crowd[a].velocity.copy().minus(crowd[b].velocity);
        double root = Math.sqrt(r.dot(v) * r.dot(v) - v.dot(v) * (r.dot(r) - 15 * 15));
        double entry = (-r.dot(v) - root) / v.dot(v);
        double seen = -1;
        for (Proximity.Breach breach : found) {
          if (breach.kind == FailureKind.KEEP_OUT && breach.one == a && breach.other == b) {
            seen = breach.time;
          }
        }
        assertEquals(entry > 0 && entry < 40 ? entry : -1, seen, 1e-3);
      }
    }
  }

  @Example
  void aPassAtOrbitalSpeedHitsOrMissesByAMillimetre() {
    Body still = new Body(CUBE, NONE, NONE, NONE);
    Vector fast = Vector.of(10_000, 0, 0);
    List<Proximity.Breach> hit =
        fly(1, 3, 0, still, new Body(CUBE, Vector.of(-15_001, 0.999, 0), fast, NONE));
    assertEquals(1.5, hit.get(0).time, 1e-7);
    assertEquals(0.999, hit.get(0).closest, 1e-6);
    assertEquals(
        List.of(), fly(1, 3, 0, still, new Body(CUBE, Vector.of(-15_001, 1.001, 0), fast, NONE)));
  }

  @Example
  void aCornerThatSwingsThroughBetweenTwoCyclesIsFound() {
    Body spinning = new Body(CUBE, Vector.of(1.2, 0, 0), NONE, Vector.of(0, 0, Math.PI / 2));
    List<Proximity.Breach> hit = fly(1, 1, 0, new Body(CUBE, NONE, NONE, NONE), spinning);
    double angle = Math.PI / 4 - Math.acos(0.7 / Math.sqrt(0.5));
    assertEquals(angle / (Math.PI / 2), hit.get(0).time, 1e-3);
    assertTrue(hit.get(0).closest > 1);
  }

  private static List<Proximity.Breach> fly(
      double period, int cycles, double keepOut, Body... all) {
    Sweep[] sweeps =
        Arrays.stream(all).map(b -> new Sweep(new Box(b.size, new Vector()))).toArray(Sweep[]::new);
    move(all, sweeps, 0, period);
    Proximity proximity = new Proximity(sweeps, Optional.of(keepOut).filter(radius -> radius > 0));
    for (int cycle = 1; cycle <= cycles; cycle++) {
      move(all, sweeps, cycle * period, period);
      proximity.update((cycle - 1) * period, cycle * period);
    }
    return proximity.breaches();
  }

  private static void move(Body[] all, Sweep[] sweeps, double time, double period) {
    for (int i = 0; i < all.length; i++) {
      Quaternion attitude = new Quaternion().setTurn(all[i].spin.copy().times(time));
      sweeps[i].extend(
          all[i].start.copy().plus(time, all[i].velocity), all[i].velocity, attitude, period);
    }
  }

  private static Vector draw(Random random, double least, double most) {
    return Vector.of(
        random.nextDouble(least, most),
        random.nextDouble(least, most),
        random.nextDouble(least, most));
  }
}
