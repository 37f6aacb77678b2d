package dev.skein.sensors.thruster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PulseModulatorTest {
  private static final Vec3 NONE = new Vec3();

  /** Flies a modulator, and adds up its pulses from the data sheet's numbering alone. */
  private static final class Stand {
    final Vec3 impulse = new Vec3();
    final Vec3 angularImpulse = new Vec3();
    final double[] onTimes = new double[ThrusterSpec.COUNT];
    final double[] pulseSoFar = new double[ThrusterSpec.COUNT];
    final double period;
    final PulseSchedule schedule;
    final PulseModulator modulator;
    double shortestPulse = Double.POSITIVE_INFINITY;
    double grossImpulse;
    int used;

    Stand(Hardware hardware, double hertz) {
      VehicleSpec vehicle = VehicleSpec.standard(hardware, new CycleRate(hertz));
      period = 1 / hertz;
      schedule = new PulseSchedule(ThrusterSpec.COUNT, vehicle.thrusters().leastPulse(), period);
      modulator = new PulseModulator(vehicle.thrusters(), vehicle.axisLimit(), period, schedule);
    }

    boolean step(Vec3 force, Vec3 torque, int excluded) {
      boolean met = modulator.modulate(force, torque, excluded, 0);
      used |= schedule.take(onTimes);
      for (int unit = 0; unit < onTimes.length; unit++) {
        assertTrue(onTimes[unit] >= 0 && onTimes[unit] <= period);
        add(unit, 2.5 * onTimes[unit]);
        pulseSoFar[unit] += onTimes[unit];
        if (onTimes[unit] < period - 1e-12 && pulseSoFar[unit] > 0) {
          shortestPulse = Math.min(shortestPulse, pulseSoFar[unit]);
          pulseSoFar[unit] = 0;
        }
      }
      return met;
    }

    private void add(int unit, double size) {
      int corner = unit / 3;
      Vec3 place = new Vec3(corner / 4 - 0.5, corner / 2 % 2 - 0.5, corner % 2 - 0.5);
      Vec3 push = new Vec3().setAxis(unit % 3, -2 * place.get(unit % 3) * size);
      impulse.add(push);
      angularImpulse.addCross(1, place, push);
      grossImpulse += size;
    }
  }

  private static Vec3 within(Random random, double limit) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .scale(limit);
  }

  @Property(tries = 200, seed = "1")
  void givesAnyForceWithinTheLimitsWithNoTorqueAndNoWaste(@ForAll long seed) {
    Stand stand = new Stand(Hardware.IDEAL, 10);
    Vec3 force = within(new Random(seed), 10);
    assertTrue(stand.step(force, NONE, 0));
    assertEquals(0, stand.impulse.distance(force.scale(0.1)), 1e-12);
    assertEquals(0, stand.angularImpulse.norm(), 1e-12);
    assertEquals(
        Math.abs(force.x) + Math.abs(force.y) + Math.abs(force.z), stand.grossImpulse, 1e-12);
  }

  @Test
  void givesForceAndTorqueWithoutAnyTwoUnits() {
    Random random = new Random(1);
    for (int first = 0; first < ThrusterSpec.COUNT; first++) {
      for (int second = first; second < ThrusterSpec.COUNT; second++) {
        int excluded = (1 << first) | (1 << second);
        Stand stand = new Stand(Hardware.IDEAL, 10);
        Vec3 force = within(random, 1);
        Vec3 torque = within(random, 0.3);
        assertTrue(stand.step(force, torque, excluded));
        assertEquals(0, stand.used & excluded);
        assertEquals(0, stand.impulse.distance(force.scale(0.1)), 1e-12);
        assertEquals(0, stand.angularImpulse.distance(torque.scale(0.1)), 1e-12);
      }
    }
  }

  @Test
  void aTorqueComesFreeWithAForceThatCanBeThrottledToGiveIt() {
    Stand stand = new Stand(Hardware.FLIGHT, 10);
    assertTrue(stand.step(new Vec3(4, 0, 0), new Vec3(0, 0, 1), 0));
    assertEquals(0, stand.angularImpulse.distance(new Vec3(0, 0, 0.1)), 1e-12);
    assertEquals(0.4, stand.grossImpulse, 1e-12);
  }

  @Test
  void aFaceThatHasLostAUnitGivesMoreThanItsOtherPairCan() {
    Stand stand = new Stand(Hardware.FLIGHT, 10);
    assertTrue(stand.step(new Vec3(7, 0, 0), NONE, 1));
    assertEquals(0, stand.impulse.distance(new Vec3(0.7, 0, 0)), 1e-12);
    assertEquals(0, stand.angularImpulse.norm(), 1e-12);
  }

  /** Twelve units in pairs of any lever and force, which mostly have balanced sets. */
  @Property(tries = 100, seed = "3")
  void anyLayoutAlongTheAxesSpendsWhatTheProgrammeDoesAndKeepsItsDirection(@ForAll long seed) {
    Random random = new Random(seed);
    List<Thruster> units = new ArrayList<>();
    for (int way = 0; way < ThrustAllocator.WAYS; way++) {
      Vec3 place = new Vec3().setAxis((way / 2 + 1) % 3, random.nextDouble(0.1, 1));
      Vec3 direction = ThrustAllocator.way(way, new Vec3());
      double thrust = random.nextInt(10) == 0 ? 2 : 1;
      units.add(new Thruster(place, direction, thrust));
      units.add(new Thruster(place.copy().negate(), direction, thrust));
    }
    ThrusterSpec spec = new ThrusterSpec(2, false, 0, 0, 0, 70, units);
    PulseSchedule schedule = new PulseSchedule(units.size(), 0, 1);
    Vec3 force = within(random, 3);
    Vec3 torque = random.nextBoolean() ? NONE : within(random, 0.1);
    new PulseModulator(spec, Double.POSITIVE_INFINITY, 1, schedule).modulate(force, torque, 0, 0);
    double[] onTimes = new double[units.size()];
    schedule.take(onTimes);

    ThrustAllocator programme = spec.allocator();
    programme.solve(force, torque, units.stream().mapToDouble(unit -> 1).toArray(), 0);
    force.scale(programme.pushShare());
    Vec3 turned = new Vec3();
    double excess = 0;
    for (int unit = 0; unit < onTimes.length; unit++) {
      force.addScaled(-onTimes[unit], units.get(unit).force());
      turned.addScaled(onTimes[unit], units.get(unit).torque());
      excess += (onTimes[unit] - programme.onTime(unit)) * units.get(unit).thrust();
    }
    assertEquals(0, force.norm() + turned.distance(torque) + Math.abs(excess), 1e-8);
  }

  @Test
  void limitsEachAxisAloneAndDoesNotWindUp() {
    Stand stand = new Stand(Hardware.FLIGHT, 10);
    assertFalse(stand.step(new Vec3(500, -3, -40), NONE, 0));
    assertTrue(stand.step(NONE, NONE, 0));
    assertEquals(0, stand.impulse.distance(new Vec3(1, -0.3, -1)), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.02", "10, 0.05", "10, 10", "150, 3", "300, 3", "1000, 0.5", "1000, 10"})
  void conservesImpulseWithNoPulseBelowTheLeast(double hertz, double size) {
    Stand stand = new Stand(Hardware.FLIGHT, hertz);
    Random random = new Random(2);
    Vec3 steady = within(random, size / 2);
    Vec3 asked = new Vec3();
    for (int cycle = 0; cycle < 5000; cycle++) {
      Vec3 force = cycle < 4980 ? within(random, size / 2).add(steady) : NONE;
      stand.step(force, NONE, 0);
      asked.addScaled(stand.period, force);
      assertEquals(0, stand.angularImpulse.norm(), 1e-9);
    }
    assertEquals(0, asked.subtract(stand.impulse).maxAbs(), 2 * 2.5 * 0.005);
    assertEquals(0.005, Math.min(stand.shortestPulse, 0.005), 1e-12);
    assertTrue(stand.grossImpulse > 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 150, 300, 1000})
  void spreadsABurnOverCyclesAtFullThrust(double hertz) {
    Stand stand = new Stand(Hardware.FLIGHT, hertz);
    Vec3 burn = new Vec3(35, -12.5, 0.5);
    stand.modulator.addBurn(burn);
    for (int cycle = 0; cycle < 4 * hertz; cycle++) {
      assertTrue(stand.step(NONE, NONE, 0));
    }
    assertEquals(0, burn.subtract(stand.impulse).maxAbs(), 2 * 2.5 * 0.005);
  }

  @Test
  void gentleThrustBothWaysUsesEveryUnit() {
    Stand stand = new Stand(Hardware.FLIGHT, 10);
    for (int cycle = 0; cycle < 4; cycle++) {
      stand.step(new Vec3(1, 1, 1).scale(cycle % 2 == 0 ? 1 : -1), NONE, 0);
    }
    assertEquals(ThrusterSpec.COUNT, Integer.bitCount(stand.used));
  }

  @Test
  void dropsTheRestOfABurnWhenTold() {
    Stand stand = new Stand(Hardware.IDEAL, 10);
    stand.modulator.addBurn(new Vec3(35, 0, 0));
    stand.step(NONE, NONE, 0);
    stand.modulator.dropBurn();
    stand.step(NONE, NONE, 0);
    assertEquals(1, stand.impulse.x, 1e-12);
  }
}
