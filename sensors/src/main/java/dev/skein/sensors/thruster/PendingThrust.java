package dev.skein.sensors.thruster;

import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.time.DelayLine;

/** Thrust that has been commanded, until the cycle before it acts. */
final class PendingThrust {
  private final int delayCycles;
  private final double period;
  private final DelayLine<CommandedThrust> byStart;
  private final CommandedThrust unseen = new CommandedThrust();
  private long shown = -1;

  PendingThrust(CycleRate rate) {
    delayCycles = rate.delayCycles();
    period = rate.period();
    byStart = new DelayLine<>(delayCycles, CommandedThrust::new);
  }

  /** Takes what is commanded in a cycle, and replaces it with what acts from the next. */
  void exchange(long cycle, CommandedThrust thrust) {
    gatherUnseen(cycle);
    double doubt = thrust.doubtedAcceleration;
    byStart.write(thrust.startCycle).set(thrust);
    CommandedThrust due = byStart.read(cycle + 1);
    if (due == null) {
      thrust.clear(cycle + 1);
    } else {
      thrust.set(due);
    }
    thrust.doubtedAcceleration = Math.max(doubt, thrust.doubtedAcceleration);
    if (unseen.grossDeltaV > 0) {
      addTranslation(unseen, thrust);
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

  /** What acted while the computer skipped cycles has moved the craft all the same. */
  private void gatherUnseen(long cycle) {
    unseen.clear(cycle);
    for (long start = shown + 1; start <= Math.min(cycle, shown + delayCycles); start++) {
      CommandedThrust acted = byStart.read(start);
      if (acted != null) {
        addTranslation(acted, unseen);
      }
    }
  }

  private static void addTranslation(CommandedThrust from, CommandedThrust to) {
    to.deltaVBody.add(from.deltaVBody);
    to.displacementBody.add(from.displacementBody);
    to.grossDeltaV += from.grossDeltaV;
  }
}
