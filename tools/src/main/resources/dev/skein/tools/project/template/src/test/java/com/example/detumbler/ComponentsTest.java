package com.example.detumbler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.testing.ComponentTester;
import org.junit.jupiter.api.Test;

/** Each component alone, at 10 Hz. */
class ComponentsTest {
  private final ComponentTester<BDot> law = ComponentTester.of(() -> new BDot(1e5, 0.2));
  private final ComponentTester<Magnetometer> sensor = ComponentTester.of(Magnetometer::new);

  @Test
  void theDipoleOpposesTheFieldsChangeUpToItsLimit() {
    law.input(c -> c.fieldRate).set(1e-6, -1e-5, 0);
    law.step().assertChannel("effort", 1, 0);
    assertEquals(-0.1, law.lastSent(Packets.DIPOLE).body.x, 1e-12);
    assertEquals(0.2, law.lastSent(Packets.DIPOLE).body.y);
  }

  @Test
  void theTorquersStayOffThroughARestart() {
    law.command("set-torquers state=off").step().assertEvents("torquers-switched").restart();
    law.input(c -> c.fieldRate).set(1e-6, 0, 0);
    assertEquals(0, law.step().lastSent(Packets.DIPOLE).body.norm());
  }

  @Test
  void theFilterFindsARampsSlope() {
    sensor.run(20, () -> sensor.receive(Packets.FIELD).body.x = 1e-6 * sensor.time());
    assertEquals(1e-6, sensor.output(c -> c.fieldRate).x, 1e-12);
    sensor.step().assertEvents("magnetometer-silent");
  }

  @Test
  void aStepAllocatesNothing() {
    sensor.assertNoAllocation(() -> sensor.receive(Packets.FIELD));
    law.assertNoAllocation(() -> law.input(c -> c.fieldRate));
  }
}
