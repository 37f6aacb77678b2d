package dev.skein.fsw.realtime;

import dev.skein.fsw.time.Clock;
import dev.skein.fsw.time.CycleRate;

/**
 * Wakes its thread at absolute deadlines, one period apart, so that errors do not add up. A
 * deadline that passes while the thread is busy is skipped and counted, and never made up. Only
 * with a delay of several cycles is a late one still run, while its output can be in time.
 */
public final class CycleTimer {
  private final Clock clock;
  private final Sleeper sleeper;
  private final double periodNanos;
  private final int delayCycles;
  private long originCycle;
  private long originNanos;
  private long next;
  private long skipped;
  private long wokeNanos;
  private long latenessNanos;

  public CycleTimer(CycleRate rate, Clock clock, Sleeper sleeper) {
    this.clock = clock;
    this.sleeper = sleeper;
    periodNanos = 1e9 / rate.hertz();
    delayCycles = rate.delayCycles();
  }

  /** Makes this the next cycle, due at this moment. */
  public void start(long cycle, long deadlineNanos) {
    originCycle = cycle;
    originNanos = deadlineNanos;
    next = cycle;
  }

  /** Moves every deadline later, or earlier if negative. */
  public void shift(long nanos) {
    originNanos += nanos;
  }

  /** Sleeps until the next deadline that is still ahead, and returns the cycle to run. */
  public long await() {
    long ahead = latestDue(clock.nanos() - 1) + 1;
    long due = ahead - next < delayCycles ? next : ahead;
    sleeper.sleepUntil(deadline(due));
    wokeNanos = clock.nanos();
    latenessNanos = Math.max(0, wokeNanos - deadline(due));
    long latest = latestDue(wokeNanos);
    long cycle = latest - due < delayCycles ? due : latest;
    skipped = cycle - next;
    next = cycle + 1;
    return cycle;
  }

  public long deadline(long cycle) {
    return originNanos + (long) Math.ceil((cycle - originCycle) * periodNanos);
  }

  public long periodNanos() {
    return (long) periodNanos;
  }

  /** How many cycles the last {@link #await} passed over. */
  public long skipped() {
    return skipped;
  }

  /** When the last {@link #await} woke. */
  public long wokeNanos() {
    return wokeNanos;
  }

  /** How long after the deadline that it slept for. */
  public long latenessNanos() {
    return latenessNanos;
  }

  public Clock clock() {
    return clock;
  }

  int delayCycles() {
    return delayCycles;
  }

  private long latestDue(long nanos) {
    return originCycle + (long) Math.floor((nanos - originNanos) / periodNanos);
  }
}
