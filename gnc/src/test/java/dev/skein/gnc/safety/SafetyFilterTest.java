package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Point masses under a blind law that drives each straight at its goal. */
class SafetyFilterTest {
  private static final double RADIUS = 20;
  private static final double AUTHORITY = 0.1;
  private static final double STEP = 0.2;

  @Property(tries = 25, seed = "1")
  void craftCrossingThroughOnePointKeepApartAndArrive(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int craft) {
    Random random = new Random(seed);
    Quat plane =
        new Quat(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), 1)
            .normalize();
    Vec3[] starts = new Vec3[craft];
    Arrays.setAll(
        starts,
        i ->
            new Vec3(80, 0, 0)
                .rotate(new Quat().setRotationVector(new Vec3(0, 0, 2 * Math.PI * i / craft)))
                .rotate(plane));
    assertSafeArrival(
        starts,
        Arrays.stream(starts).map(start -> start.copy().negate()).toArray(Vec3[]::new),
        false);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void exactlyHeadOnAtACraftThatCannotDodge(int axis) {
    Vec3 start = new Vec3().setAxis(axis, 300);
    assertSafeArrival(
        new Vec3[] {new Vec3(), start}, new Vec3[] {new Vec3(), start.copy().negate()}, true);
  }

  @Test
  void aHarmlessDemandIsNotTouched() {
    Demand demand = demand(new Vec3(5, -7, 0.01));
    demand.impulseLvlh.set(0, -0.1, 0);
    assertFalse(filterOnce(new Vec3(0, 200, 0), new Vec3(), demand));
    assertEquals(
        "[5.0, -7.0, 0.01][0.0, -0.1, 0.0]", "" + demand.accelerationLvlh + demand.impulseLvlh);
  }

  @Test
  void aFastPassThatMissesWidelyIsLeftAlone() {
    assertFalse(filterOnce(new Vec3(100, 300, 0), new Vec3(0, -10, 0), demand(new Vec3())));
    assertTrue(filterOnce(new Vec3(10, 300, 0), new Vec3(0, -10, 0), demand(new Vec3())));
  }

  @Test
  void anImpulseTowardTheOtherIsCutToWhatCanBeBraked() {
    SafetyFilter filter = new SafetyFilter(new double[] {0, AUTHORITY}, 1, RADIUS, 3, STEP);
    Encounter[] pairs = Encounter.forEach(2);
    Vec3 position = pairs[0].positionLvlh.set(0, 200, 0);
    Vec3 velocity = pairs[0].velocityLvlh;
    pairs[0].known = true;
    pairs[0].goalLvlh.set(position);
    double owed = 0;
    double fastest = 0;
    for (int cycle = 0; cycle < 2000; cycle++) {
      Demand demand = demand(new Vec3());
      demand.impulseLvlh.y = cycle == 0 ? -50 : 0;
      filter.apply(pairs, new Quat(), demand);
      owed = (demand.translating ? owed : 0) + demand.impulseLvlh.y;
      double paid = Math.max(owed, -AUTHORITY * STEP);
      owed -= paid;
      velocity.y += paid + demand.accelerationLvlh.y * STEP;
      position.addScaled(STEP, velocity);
      fastest = Math.max(fastest, -velocity.y);
      assertTrue(position.y >= RADIUS, position::toString);
    }
    assertTrue(fastest > 1, "fastest " + fastest);
    assertEquals(RADIUS, position.y, 1);
  }

  @Test
  void twoCraftInOnePlaceArePushedApart() {
    Demand demand = demand(new Vec3());
    assertTrue(filterOnce(new Vec3(), new Vec3(), demand));
    assertEquals(AUTHORITY, demand.accelerationLvlh.y, 1e-12);
  }

  private static boolean filterOnce(Vec3 position, Vec3 velocity, Demand demand) {
    Encounter[] pairs = Encounter.forEach(2);
    pairs[0].known = true;
    pairs[0].positionLvlh.set(position);
    pairs[0].velocityLvlh.set(velocity);
    pairs[0].goalLvlh.set(position);
    return new SafetyFilter(new double[] {0, AUTHORITY}, 1, RADIUS, 3, STEP)
        .apply(pairs, new Quat(), demand);
  }

  private static void assertSafeArrival(Vec3[] positions, Vec3[] goals, boolean firstFliesFree) {
    int size = positions.length;
    double[] authorities =
        IntStream.range(0, size)
            .mapToDouble(i -> i == 0 && firstFliesFree ? 0 : AUTHORITY)
            .toArray();
    List<SafetyFilter> filters =
        IntStream.range(0, size)
            .mapToObj(i -> new SafetyFilter(authorities, i, RADIUS, 3, STEP))
            .toList();
    Vec3[] velocities = Stream.generate(Vec3::new).limit(size).toArray(Vec3[]::new);
    Vec3[] thrusts = Stream.generate(Vec3::new).limit(size).toArray(Vec3[]::new);
    Encounter[] pairs = Encounter.forEach(size);
    double nearest = Double.POSITIVE_INFINITY;
    for (double time = 0; time < 1000; time += STEP) {
      for (int i = firstFliesFree ? 1 : 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          pairs[j].known = j != i;
          pairs[j].shared = authorities[j] > 0;
          pairs[j].positionLvlh.setDifference(positions[i], positions[j]);
          pairs[j].velocityLvlh.setDifference(velocities[i], velocities[j]);
          pairs[j].goalLvlh.setDifference(goals[i], goals[j]);
          nearest = j == i ? nearest : Math.min(nearest, pairs[j].positionLvlh.norm());
        }
        Demand demand =
            demand(
                new Vec3()
                    .setDifference(goals[i], positions[i])
                    .scale(0.004)
                    .addScaled(-0.12, velocities[i]));
        filters.get(i).apply(pairs, new Quat(), demand);
        for (int axis = 0; axis < 3; axis++) {
          thrusts[i].setAxis(
              axis, Math.max(-AUTHORITY, Math.min(AUTHORITY, demand.accelerationLvlh.get(axis))));
        }
      }
      for (int i = 0; i < size; i++) {
        positions[i].addScaled(STEP, velocities[i]).addScaled(STEP * STEP / 2, thrusts[i]);
        velocities[i].addScaled(STEP, thrusts[i]);
      }
    }
    assertTrue(nearest >= RADIUS, "nearest " + nearest);
    IntStream.range(0, size).forEach(i -> assertEquals(0, positions[i].distance(goals[i]), 0.01));
  }

  private static Demand demand(Vec3 acceleration) {
    Demand demand = new Demand();
    demand.translating = true;
    demand.accelerationLvlh.set(acceleration);
    return demand;
  }
}
