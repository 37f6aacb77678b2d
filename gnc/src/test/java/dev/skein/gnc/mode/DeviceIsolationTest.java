package dev.skein.gnc.mode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.testing.ComponentTester;
import dev.skein.sensors.vehicle.Device;
import org.junit.jupiter.api.Test;

class DeviceIsolationTest {
  @Test
  void isolatesUnitsThatExistAndRemembersThem() {
    var test = ComponentTester.of(DeviceIsolation::new);
    test.command("isolate device=thrusters unit=1").command("isolate device=thrusters unit=3");
    test.command("restore device=thrusters unit=1").step().restart().step();
    assertEquals(1 << 3, test.output(c -> c.isolation).units(Device.THRUSTERS));
    test.assertRejected("isolate device=gyro unit=1", "gyro has units 0 to 0");
    test.assertNoAllocation();
  }
}
