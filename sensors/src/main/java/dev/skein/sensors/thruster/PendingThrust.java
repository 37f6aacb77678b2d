package dev.skein.sensors.thruster;

import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.time.DelayLine;

/** Thrust that has been commanded, until the cycle before it acts. */
final class PendingThrust {
  private final int delayCycles;
  private final double period;
  private final DelayLine<CommandedThrust> byStart;
  private long shown = -1;

  PendingThrust(CycleRate rate) {
    delayCycles = rate.delayCycles();
    period = rate.period();
    byStart = new DelayLine<>(2 * delayCycles, CommandedThrust::new);
  }

  /** Takes what is commanded in a cycle, and replaces it with what acts from the next. */
  void exchange(long cycle, CommandedThrust thrust) {
    double doubt = thrust.doubtedAcceleration;
    byStart.write(thrust.startCycle).set(thrust);
    CommandedThrust due = byStart.read(cycle + 1);
    if (due == null) {
      thrust.clear(cycle + 1);
    } else {
      thrust.set(due);
    }
    thrust.doubtedAcceleration = Math.max(doubt, thrust.doubtedAcceleration);
    // What acted while the computer skipped cycles has moved the craft all the same.
    for (long start = shown + 1; start <= Math.min(cycle, shown + delayCycles); start++) {
      CommandedThrust unseen = byStart.read(start);
      if (unseen != null) {
        thrust.deltaVBody.add(unseen.deltaVBody);
        thrust.displacementBody.add(unseen.displacementBody);
        thrust.grossDeltaV += unseen.grossDeltaV;
      }
    }
    shown = cycle + 1;
    for (long start = cycle + 2; start <= cycle + delayCycles; start++) {
      thrust.laterDisplacementBody.addScaled(period, thrust.laterDeltaVBody);
      CommandedThrust later = byStart.read(start);
      if (later != null) {
        thrust.laterDisplacementBody.add(later.displacementBody);
        thrust.laterDeltaVBody.add(later.deltaVBody);
      }
    }
  }
}
