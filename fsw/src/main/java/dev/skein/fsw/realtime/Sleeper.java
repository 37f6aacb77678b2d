package dev.skein.fsw.realtime;

import dev.skein.fsw.time.Clock;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A way to wait for a moment on the monotonic clock. */
@FunctionalInterface
public interface Sleeper {
  /** Leaves the processor to others, and wakes as late as the scheduler makes it. */
  Sleeper PARK = parkThenSpin(Duration.ZERO);

  /** Returns at or after the deadline, or at once if the thread is interrupted. */
  void sleepUntil(long deadlineNanos);

  /** Parks until shortly before the deadline, then holds the processor until it comes. */
  static Sleeper parkThenSpin(Duration spin) {
    long spinNanos = spin.toNanos();
    return deadline -> {
      for (long left = deadline - Clock.SYSTEM.nanos();
          left > 0 && !Thread.currentThread().isInterrupted();
          left = deadline - Clock.SYSTEM.nanos()) {
        if (left > spinNanos) {
          LockSupport.parkNanos(left - spinNanos);
        } else {
          Thread.onSpinWait();
        }
      }
    };
  }
}
