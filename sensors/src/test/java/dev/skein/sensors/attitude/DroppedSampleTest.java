package dev.skein.sensors.attitude;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.position.TrackerDriver;
import dev.skein.sensors.position.TrackerFix;
import java.util.List;
import org.junit.jupiter.api.Test;

class DroppedSampleTest {
  private final CycleRate rate = new CycleRate(10);
  private final ComponentTester<GyroDriver> gyro =
      ComponentTester.of(() -> new GyroDriver(rate), rate);

  @Test
  void theFirstFieldThatIsNotFiniteIsNamed() {
    Runnable broken =
        () -> gyro.receive(GyroSample.KIND).angleBody.set(0, Double.NaN, Double.POSITIVE_INFINITY);
    broken.run();
    assertSays(gyro, "Dropped a malformed gyro packet: angleBody_y is NaN or infinite");
    gyro.assertNoAllocation(broken);
  }

  @Test
  void aRangeIsGivenWithTheValue() {
    Runnable spinning = () -> gyro.receive(GyroSample.KIND).angleBody.set(6, 8, 0);
    spinning.run();
    assertSays(
        gyro,
        "Dropped a sample that cannot be right: it turns 10 rad in a cycle, and the most is 6.28319");
    gyro.assertNoAllocation(spinning);
  }

  @Test
  void theCausesOfOneEventShareItsThrottle() {
    for (int cycle = 0; cycle < 20; cycle++) {
      gyro.receive(GyroSample.KIND).angleBody.set(0, 0, 0).setAxis(cycle % 3, Double.NaN);
      gyro.step();
    }
    assertEquals(10, gyro.events().stream().filter(e -> e.name.equals("malformed-packet")).count());
  }

  @Test
  void thePartOfASampleThatIsOutOfRangeIsNamed() {
    var tracker = ComponentTester.of(() -> new TrackerDriver(1, rate), rate);
    tracker.receive(TrackerFix.KIND).velocityLvlh.set(0, -2e12, 0);
    assertSays(
        tracker,
        "Dropped a sample that cannot be right: its velocity reaches 2000000000000, and must be below 1000000000000");
  }

  private static void assertSays(ComponentTester<?> test, String text) {
    assertEquals(List.of(text), test.step().events().stream().map(EventPacket::text).toList());
  }
}
