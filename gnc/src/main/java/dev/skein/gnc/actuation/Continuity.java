package dev.skein.gnc.actuation;

import dev.skein.fsw.time.CycleRate;

/** Knows when enough cycles have followed one another for a command to be matched to its effect. */
final class Continuity {
  private final int needed;
  private long lastCycle;
  private int unbroken;

  Continuity(CycleRate rate) {
    // One cycle to command, the delay, one to act, and one for the gyro's mean to catch up.
    needed = rate.delayCycles() + 3;
  }

  /** Call once a cycle, saying whether it brought its readings. */
  boolean advance(long cycle, boolean heard) {
    int before = cycle == lastCycle + 1 ? unbroken : 0;
    unbroken = heard ? Math.min(needed, before + 1) : 0;
    lastCycle = cycle;
    return unbroken == needed;
  }
}
