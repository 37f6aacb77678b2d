package dev.skein.tools.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Faults on random craft that never stop thrusting. Every other craft differs from its data sheet,
 * and on half of each kind it is the unit with the least torque that fails.
 */
class RandomLayoutTest {
  static IntStream layouts() {
    return IntStream.range(0, Integer.getInteger("skein.layouts", 6));
  }

  private static RandomCraft craft(int seed) {
    return new RandomCraft(seed, seed % 2 == 1);
  }

  private static Rig thrustAtRandom(RandomCraft craft, Rig rig, double until) {
    while (rig.time() < until - 1) {
      rig.flyTo(rig.time() + 3).demand.accelerationLvlh.set(craft.anyPush());
    }
    return rig;
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aStuckThrusterIsNamedAndNothingElseIs(int seed) {
    RandomCraft craft = craft(seed);
    int unit = craft.visibleUnit(seed % 4 < 2, false);
    Rig rig = craft.rig(Rig.fault("kind: thruster-stuck-open, from_s: 61, unit: " + unit));
    assertEquals(List.of(), thrustAtRandom(craft, rig, 60).alarms());
    rig.demand.accelerationLvlh.set(craft.anyPush().normalize().scale(0.03));
    AnyLayoutTest.assertOnlyNamed(rig.flyTo(120), "thruster-stuck-open", unit);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aDeadThrusterIsNamedThoughOthersFireFarLonger(int seed) {
    RandomCraft craft = craft(seed);
    int unit = craft.visibleUnit(seed % 4 < 2, true);
    Vec3 push = craft.pushThatHides(unit);
    // Some units are of no use to any push that spends the least propellant.
    while (push.norm() == 0) {
      unit = craft.visibleUnit(false, true);
      push = craft.pushThatHides(unit);
    }
    Rig rig = craft.rig(Rig.fault("kind: thruster-dead, from_s: 1, unit: " + unit));
    rig.flyTo(5).demand.accelerationLvlh.set(push);
    AnyLayoutTest.assertOnlyNamed(rig.flyTo(125), "thruster-dead", unit);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anEmptyTankIsBlamedOnNoThruster(int seed) {
    RandomCraft craft = new RandomCraft(seed, false);
    Rig rig = craft.rig("vehicle.truth.propellant_kg=0.02");
    Vec3 push = new Vec3();
    while (push.norm() == 0) {
      push = craft.pushThatHides(craft.visibleUnit(false, true));
    }
    rig.flyTo(3).demand.accelerationLvlh.set(push);
    assertEquals(
        List.of("thruster-suspect", "tank-empty"), rig.flyTo(120).alarms(), rig.events::toString);
  }
}
