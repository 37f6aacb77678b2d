package dev.skein.sensors.thruster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.time.CycleRate;
import org.junit.jupiter.api.Test;

class PendingThrustTest {
  private static final int DELAY = 4;
  private static final double PERIOD = 0.5;

  private final PendingThrust pending = new PendingThrust(new CycleRate(1 / PERIOD, DELAY));

  @Test
  void steadyThrustShowsWhenItIsAboutToActAndTheRestIsOnItsWay() {
    for (int cycle = 0; cycle < 10; cycle++) {
      CommandedThrust shown = command(cycle, 2);
      assertEquals(cycle + 1, shown.startCycle);
      assertEquals(cycle + 1 < DELAY ? 0 : 2 * PERIOD, shown.deltaVBody.x);
      double seconds = PERIOD * Math.min(cycle + 1, DELAY - 1);
      assertEquals(2 * seconds, shown.laterDeltaVBody.x);
      assertEquals(seconds * seconds, shown.laterDisplacementBody.x);
    }
  }

  @Test
  void thrustThatActsDuringSkippedCyclesIsCountedOnce() {
    double commanded = 0;
    double shown = 0;
    for (int cycle : new int[] {0, 1, 2, 3, 4, 7, 8, 9, 15, 16, 24, 25, 26, 100}) {
      double acceleration = cycle < 100 ? cycle + 1 : 0;
      commanded += acceleration * PERIOD;
      shown += command(cycle, acceleration).deltaVBody.x;
    }
    assertEquals(commanded, shown);
  }

  private CommandedThrust command(long cycle, double acceleration) {
    CommandedThrust thrust = new CommandedThrust();
    thrust.clear(cycle + DELAY);
    thrust.deltaVBody.x = acceleration * PERIOD;
    thrust.grossDeltaV = thrust.deltaVBody.x;
    thrust.displacementBody.x = acceleration * PERIOD * PERIOD / 2;
    pending.exchange(cycle, thrust);
    return thrust;
  }
}
