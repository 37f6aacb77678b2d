package dev.skein.sensors.driver;

import dev.skein.fsw.time.CycleRate;

/** Decides when a periodic source has fallen silent, and when it is back. */
public final class SilenceWatch {
  /** What one cycle changed. */
  enum Change {
    NONE,
    LOST,
    RESTORED
  }

  private final long limit;
  private long quietCycles;

  /** A source is silent after more than this many cycles with nothing from it. */
  public SilenceWatch(long limit) {
    this.limit = limit;
  }

  /** The usual limit: three periods, and at least a second, to ride out a few late frames. */
  public static SilenceWatch forPeriod(int period, CycleRate rate) {
    return new SilenceWatch(Math.max(3L * period, rate.roughly(1)));
  }

  /** Call once a cycle. */
  Change update(boolean heard) {
    boolean wasSilent = isSilent();
    quietCycles = heard ? 0 : quietCycles + 1;
    if (wasSilent == isSilent()) {
      return Change.NONE;
    }
    return wasSilent ? Change.RESTORED : Change.LOST;
  }

  boolean isSilent() {
    return quietCycles > limit;
  }
}
