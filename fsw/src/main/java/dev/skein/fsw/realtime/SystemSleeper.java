package dev.skein.fsw.realtime;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.skein.fsw.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * Sleeps on the host's clock. On 64-bit Linux the last stretch is an absolute clock_nanosleep,
 * which wakes sooner than a park: that is relative, and makes one more system call on its way out.
 */
final class SystemSleeper implements Sleeper {
  private static final int CLOCK_MONOTONIC = 1;
  private static final int TIMER_ABSTIME = 1;
  private static final long SECOND = 1_000_000_000;

  /** An interrupt cannot end a native sleep, so none is longer than this. */
  private static final long LONGEST_NATIVE_NANOS = 100_000_000;

  private static final ThreadLocal<long[]> TIMESPEC = ThreadLocal.withInitial(() -> new long[2]);

  private final long spinNanos;

  SystemSleeper(Duration spin) {
    spinNanos = spin.toNanos();
  }

  @Override
  public void sleepUntil(long deadlineNanos) {
    for (long left = deadlineNanos - Clock.SYSTEM.nanos();
        left > 0 && !Thread.currentThread().isInterrupted();
        left = deadlineNanos - Clock.SYSTEM.nanos()) {
      long idle = left - spinNanos;
      if (idle <= 0) {
        Thread.onSpinWait();
      } else if (!Libc.LINKED) {
        LockSupport.parkNanos(idle);
      } else if (idle > LONGEST_NATIVE_NANOS) {
        LockSupport.parkNanos(idle - LONGEST_NATIVE_NANOS / 2);
      } else {
        sleepNatively(deadlineNanos - spinNanos);
      }
    }
  }

  /** On Linux, System.nanoTime is CLOCK_MONOTONIC. */
  private static void sleepNatively(long untilNanos) {
    long[] time = TIMESPEC.get();
    time[0] = untilNanos / SECOND;
    time[1] = untilNanos % SECOND;
    Libc.nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, time, 0);
  }

  /** Linked on first use, and directly, so that a call does not allocate. */
  private static final class Libc {
    static final boolean LINKED = link();

    static native int nanosleep(int clock, int flags, long[] time, long noRemainder);

    private static boolean link() {
      try {
        if (!Platform.isLinux() || !Platform.is64Bit()) {
          return false;
        }
        FunctionMapper names = (library, method) -> "clock_" + method.getName();
        Native.register(
            Libc.class,
            NativeLibrary.getInstance("c", Map.of(Library.OPTION_FUNCTION_MAPPER, names)));
        return true;
      } catch (LinkageError noNativeCode) {
        return false;
      }
    }
  }
}
