package dev.skein.gnc.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyFilterTest {
  private static final double RADIUS = PointMasses.RADIUS;
  private static final double AUTHORITY = 0.1;
  private static final double STEP = PointMasses.STEP;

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

  /**
   * A row, a wall or a block with gaps too small to pass, of weak and agile craft, on late news.
   */
  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void aTightCrowdIsShuffled(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimensions) {
    Random random = new Random(seed);
    int size = random.nextInt(8, 15);
    int side = (int) Math.ceil(Math.pow(size, 1.0 / dimensions));
    double spacing = RADIUS * random.nextDouble(1.1, 2);
    List<Vec3> starts =
        IntStream.range(0, size)
            .mapToObj(i -> new Vec3(i / side % side, i % side, i / side / side).scale(spacing))
            .toList();
    List<Vec3> goals = new ArrayList<>(starts);
    Collections.shuffle(goals.subList(1, size), random);
    double[] authorities = random.doubles(size).map(u -> 0.002 * Math.pow(100, u)).toArray();
    authorities[0] *= random.nextInt(2);
    assertSafeArrival(
        new PointMasses(
            starts.toArray(Vec3[]::new),
            goals.toArray(Vec3[]::new),
            authorities,
            random.nextInt(3)),
        random.nextDouble(0.007, 0.06));
  }

  @Test
  void aPairThatFliesFastSideBySideOrWithItsSlotsIsLeftAlone() {
    Encounter[] pairs = Encounter.forEach(3);
    pairs[0].known = true;
    pairs[0].positionLvlh.set(0, 1000, 0);
    pairs[0].velocityLvlh.set(5, 0, 0);
    pairs[2].known = true;
    pairs[2].shared = true;
    SafetyFilter filter =
        new SafetyFilter(new double[] {0, 0.01, 0.01}, 1, RADIUS, 3, STEP, PassiveSafety.NONE);
    pairs[2].goalLvlh.set(pairs[2].positionLvlh.set(0, 0, 30));
    assertFalse(filter.apply(pairs, new Quat(), demand(new Vec3())));

    pairs[2].goalLvlh.set(pairs[2].positionLvlh.set(-30, 0, 0));
    assertTrue(
        filter.apply(pairs, new Quat(), demand(new Vec3())), "in file, with no room to stop");
    pairs[0].slotVelocityLvlh.set(pairs[0].velocityLvlh);
    assertFalse(filter.apply(pairs, new Quat(), demand(new Vec3())));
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
    SafetyFilter filter =
        new SafetyFilter(new double[] {0, AUTHORITY}, 1, RADIUS, 3, STEP, PassiveSafety.NONE);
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
    return new SafetyFilter(new double[] {0, AUTHORITY}, 1, RADIUS, 3, STEP, PassiveSafety.NONE)
        .apply(pairs, new Quat(), demand);
  }

  private static void assertSafeArrival(Vec3[] starts, Vec3[] goals, boolean firstFliesFree) {
    double[] authorities = new double[starts.length];
    Arrays.fill(authorities, firstFliesFree ? 1 : 0, starts.length, AUTHORITY);
    assertSafeArrival(new PointMasses(starts, goals, authorities, 0), 0.06);
  }

  private static void assertSafeArrival(PointMasses crowd, double omega) {
    assertEquals(0, crowd.fly(omega, 10_000), 0.01);
    assertTrue(crowd.nearest >= RADIUS, "nearest " + crowd.nearest);
  }

  private static Demand demand(Vec3 acceleration) {
    Demand demand = new Demand();
    demand.translating = true;
    demand.accelerationLvlh.set(acceleration);
    return demand;
  }
}
