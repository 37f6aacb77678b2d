package dev.skein.tools.session;

import dev.skein.tools.scenario.Scenario;

/**
 * Warms the JVM for real time.
 *
 * @deprecated {@link dev.skein.fsw.host.Board} warms itself.
 */
@Deprecated
public final class Rehearsal {
  private Rehearsal() {}

  public static void fly(Scenario scenario) throws InterruptedException {
    dev.skein.hil.host.Rehearsal.fly(scenario.plan());
  }

  public static long steadyCycle(Scenario scenario) {
    return scenario.plan().steadyCycle();
  }
}
