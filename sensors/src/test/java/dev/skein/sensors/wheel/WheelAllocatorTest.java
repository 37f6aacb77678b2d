package dev.skein.sensors.wheel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WheelAllocatorTest {
  private final double[] momenta = new double[WheelSpec.COUNT];
  private final double[] torques = new double[WheelSpec.COUNT];
  private final WheelHealth health = new WheelHealth();

  private static WheelAllocator allocator(Hardware hardware) {
    return new WheelAllocator(VehicleSpec.standard(hardware, new CycleRate(10)), new CycleRate(10));
  }

  /** From the data sheet: azimuths of 45 degrees and every 90 on, 35.26 degrees above the base. */
  private Vec3 reaction() {
    Vec3 sum = new Vec3();
    double elevation = Math.atan(Math.sqrt(0.5));
    for (int unit = 0; unit < WheelSpec.COUNT; unit++) {
      double azimuth = Math.toRadians(45 + 90 * unit);
      Vec3 axis = new Vec3(Math.cos(azimuth), Math.sin(azimuth), Math.tan(elevation));
      sum.addScaled(-torques[unit] * Math.cos(elevation), axis);
    }
    return sum;
  }

  @Property(tries = 200, seed = "1")
  void anyThreeWheelsGiveATorque(@ForAll long seed, @ForAll @IntRange(max = 3) int lost) {
    Random random = new Random(seed);
    Vec3 asked = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    health.usable = WheelPyramid.ALL & ~(1 << lost);
    assertTrue(
        allocator(Hardware.IDEAL).allocate(asked.normalize().scale(0.1), momenta, health, torques));
    assertEquals(0, torques[lost]);
    assertEquals(0, reaction().distance(asked), 1e-12);
  }

  @Test
  void aReadingFarPastTheTopSpeedIsNotBelieved() {
    WheelSpec spec = VehicleSpec.standard(Hardware.FLIGHT, new CycleRate(10)).wheels();
    WheelReadings readings = new WheelReadings();
    readings.momenta[2] = -1.6;
    assertTrue(readings.isPlausible(spec));
    readings.momenta[2] = -1e300;
    assertFalse(readings.isPlausible(spec));
  }

  @Test
  void limitsEachBodyAxisAlone() {
    assertFalse(
        allocator(Hardware.IDEAL).allocate(new Vec3(5, -0.03, -2), momenta, health, torques));
    assertEquals(0, reaction().distance(new Vec3(0.1, -0.03, -0.1)), 1e-12);
  }

  @Test
  void keepsTheDirectionWhenOneMotorLimitsIt() {
    health.usable = 0b1110;
    assertFalse(
        allocator(Hardware.IDEAL).allocate(new Vec3(0.1, 0.1, 0.1), momenta, health, torques));
    assertEquals(0, reaction().distance(new Vec3(0.075, 0.075, 0.075)), 1e-12);
  }

  @Test
  void neverDrivesAWheelPastItsTopSpeed() {
    WheelAllocator allocator = allocator(Hardware.FLIGHT);
    double[] acting = new double[WheelSpec.COUNT];
    for (int cycle = 0; cycle < 1000; cycle++) {
      allocator.allocate(new Vec3(0.1, 0.05, 0), momenta, health, torques);
      for (int unit = 0; unit < WheelSpec.COUNT; unit++) {
        momenta[unit] += 0.1 * (acting[unit] - 0.001 * Math.signum(momenta[unit]));
        acting[unit] = torques[unit];
        assertTrue(Math.abs(momenta[unit]) < 1.5);
      }
    }
    assertEquals(-1.47, momenta[0], 1e-6);
    assertEquals(0, allocator.reactionBody(new Vec3()).norm(), 1e-9);
  }
}
