package dev.skein.fsw.component;

import dev.skein.fsw.time.CycleRate;

/** Logical time, the only time that a component sees. */
public final class Cycle {
  private final CycleRate rate;
  long number;

  Cycle(CycleRate rate) {
    this.rate = rate;
  }

  public long number() {
    return number;
  }

  /** Seconds from cycle 0. */
  public double time() {
    return rate.time(number);
  }

  /** Seconds in one base cycle. */
  public double period() {
    return rate.period();
  }

  public CycleRate rate() {
    return rate;
  }

  public boolean isMultipleOf(int cycles) {
    return number % cycles == 0;
  }
}
