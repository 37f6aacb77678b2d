package dev.skein.sensors.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.skein.fsw.testing.ComponentTester;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.vehicle.Device;
import org.junit.jupiter.api.Test;

class GyroDriverTest {
  private final CycleRate rate = new CycleRate(10);
  private final ComponentTester<GyroDriver> test =
      ComponentTester.of(() -> new GyroDriver(rate), rate);

  private void turn(double angle) {
    test.receive(GyroSample.KIND).angleBody.set(0, angle, 0);
  }

  @Test
  void passesOnASampleUnlessItIsOverAWholeTurn() {
    turn(0.01);
    assertEquals(0.01, test.step().output(c -> c.sample).angleBody.y);
    turn(6.3);
    assertFalse(test.step().wrote(c -> c.sample));
    test.assertEvents("implausible").assertChannel("samples", 1, 0);
    test.assertNoAllocation(() -> turn(0.01));
  }

  @Test
  void reportsASilenceOfOverASecondOnce() {
    test.run(1).assertEvents().run(5).assertEvents("gyro-outage");
    test.run(1, () -> turn(0)).assertEvents("gyro-outage", "gyro-restored");
  }

  @Test
  void anIsolatedGyroIsNeitherUsedNorMissed() {
    test.input(c -> c.isolation).set(Device.GYRO, 0, true);
    test.run(5, () -> turn(0.01)).assertEvents().assertChannel("samples", 0, 0);
  }
}
