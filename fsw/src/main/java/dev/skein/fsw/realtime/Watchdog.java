package dev.skein.fsw.realtime;

import java.util.OptionalLong;

/**
 * Notices a cycle that does not end. Another thread calls {@link #check} at a steady pace. It
 * counts its own checks rather than reading a clock, so a pause of the whole process is no alarm.
 */
public final class Watchdog {
  private final Station station;
  private final int allowedChecks;
  private long watched = Station.IDLE;
  private int checks;

  public Watchdog(Station station, int allowedChecks) {
    this.station = station;
    this.allowedChecks = allowedChecks;
  }

  /** The cycle that is hung, if one has been running through more checks than are allowed. */
  public OptionalLong check() {
    long cycle = station.cycleInProgress();
    checks = cycle == watched && cycle != Station.IDLE ? checks + 1 : 0;
    watched = cycle;
    return checks >= allowedChecks ? OptionalLong.of(cycle) : OptionalLong.empty();
  }
}
