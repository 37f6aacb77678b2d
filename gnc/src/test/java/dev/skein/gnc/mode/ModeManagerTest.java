package dev.skein.gnc.mode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.testing.ComponentTester;
import dev.skein.gnc.configuration.Crafts;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LawStatus;
import dev.skein.gnc.signal.OwnState;
import org.junit.jupiter.api.Test;

class ModeManagerTest {
  private final ComponentTester<ModeManager> test =
      ComponentTester.of(() -> new ModeManager(Crafts.ofThree(1)));

  private void navigate() {
    test.input("attitude", AttitudeEstimate.class).valid = true;
    test.input("frame", FormationFrame.class).valid = true;
    test.input("state", OwnState.class).valid = true;
  }

  private Mode modeAfter(double seconds) {
    return Mode.values()[(int) test.run(seconds).channel("mode")];
  }

  @Test
  void steersOnlyAfterItsStartAndWithNavigation() {
    assertEquals(Mode.STANDBY, modeAfter(2));
    assertEquals(Mode.ACQUIRE, modeAfter(0.1));
    navigate();
    assertTrue(test.step().output(c -> c.engagement).engaged);
    test.assertNoAllocation().blankInput("attitude");
    assertFalse(test.step().output(c -> c.engagement).engaged);
  }

  @Test
  void anAbortOutlastsTheTimedStartARecoveryAndARestart() {
    test.command("abort").input("actuators", ActuatorStatus.class).recovering = true;
    test.run(3).restart();
    navigate();
    assertEquals(Mode.SAFE, modeAfter(3));
    test.command("set-mode mode=formation");
    assertEquals(Mode.FORMATION, modeAfter(0.1));
  }

  @Test
  void aRecoveryEndsByItselfButAFailingLawDoesNot() {
    navigate();
    test.run(3).input("actuators", ActuatorStatus.class).recovering = true;
    assertEquals(Mode.SAFE, modeAfter(1));
    test.input("actuators", ActuatorStatus.class).recovering = false;
    assertEquals(Mode.FORMATION, modeAfter(1));
    test.clearHistory().input("lawStatus", LawStatus.class).failing = true;
    test.step().assertEvents("law-failing", "mode").blankInput("lawStatus");
    assertEquals(Mode.SAFE, modeAfter(5));
  }

  @Test
  void remembersItsLawAndIsSafeIfItsMemoryIsLost() {
    test.command("switch-law law=none").step().restart();
    assertEquals("none", test.step().output(c -> c.engagement).law);
    test.restartWithMemoryLost();
    assertEquals(Mode.SAFE, modeAfter(5));
  }
}
