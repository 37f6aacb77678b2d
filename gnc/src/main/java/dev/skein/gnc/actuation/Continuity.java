package dev.skein.gnc.actuation;

/** Knows when enough cycles have followed one another for a command to be matched to its effect. */
final class Continuity {
  /** One cycle to command, one of latency, one to act, and one for the gyro's mean to catch up. */
  private static final int NEEDED = 4;

  private long lastCycle;
  private int unbroken;

  /** Call once a cycle, saying whether it brought its readings. */
  boolean advance(long cycle, boolean heard) {
    int before = cycle == lastCycle + 1 ? unbroken : 0;
    unbroken = heard ? Math.min(NEEDED, before + 1) : 0;
    lastCycle = cycle;
    return unbroken == NEEDED;
  }
}
