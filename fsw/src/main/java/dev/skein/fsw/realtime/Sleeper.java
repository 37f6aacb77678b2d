package dev.skein.fsw.realtime;

import java.time.Duration;

/** A way to wait for a moment on the monotonic clock. */
@FunctionalInterface
public interface Sleeper {
  /** Leaves the processor to others, and wakes as late as the scheduler makes it. */
  Sleeper PARK = parkThenSpin(Duration.ZERO);

  /** Returns at or after the deadline, or within 0.1 s of an interrupt. */
  void sleepUntil(long deadlineNanos);

  /** Parks until shortly before the deadline, then holds the processor until it comes. */
  static Sleeper parkThenSpin(Duration spin) {
    return new SystemSleeper(spin);
  }
}
