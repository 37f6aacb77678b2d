package dev.skein.fsw.realtime;

/**
 * Steers a timer so that each cycle starts a guard time after its frame usually arrives. One frame
 * can move the timer only a little, so jitter and stalls do not drag it, yet it follows a clock
 * that drifts by up to 0.5%. The guard grows with the jitter, within bounds.
 */
final class PhaseLock {
  /** Each frame corrects one part in this many of its error, and of the jitter's estimate. */
  private static final int SMOOTHING = 8;

  /** And at most one part in this many of a period. */
  private static final int SLEW_LIMIT = 200;

  /** So many frames in a row that agree on a large error make the timer step to them. */
  private static final int FRAMES_TO_RELOCK = 8;

  /** The guard covers this many mean deviations, as TCP's timeout does (RFC 6298). */
  private static final int DEVIATIONS = 4;

  private final CycleTimer timer;
  private final long leastGuard;
  private final long mostGuard;
  private long guardNanos;
  private long deviation;
  private long lastError;
  private int agreeing;

  PhaseLock(CycleTimer timer, long leastGuardNanos, long mostGuardNanos) {
    this.timer = timer;
    leastGuard = leastGuardNanos;
    mostGuard = mostGuardNanos;
    guardNanos = leastGuardNanos;
  }

  void start(long cycle, long arrivalNanos) {
    timer.start(cycle, arrivalNanos + guardNanos);
  }

  /** When a cycle's frame should arrive. */
  long usualArrival(long cycle) {
    return timer.deadline(cycle) - guardNanos;
  }

  /**
   * Steps to a frame that is earlier than any before it. A run's first frames are often slow, and
   * steering alone would take many cycles to forget them.
   */
  void acquire(long cycle, long arrivalNanos) {
    timer.shift(Math.min(0, arrivalNanos - usualArrival(cycle)));
  }

  void observe(long cycle, long arrivalNanos) {
    long error = arrivalNanos - usualArrival(cycle);
    long large = timer.periodNanos() / 4;
    // The frames behind a stall come all at once, with errors a period apart, and so never agree.
    boolean agrees = Math.abs(error) > large && Math.abs(error - lastError) < large;
    agreeing = agrees ? agreeing + 1 : 0;
    lastError = error;
    if (agreeing == FRAMES_TO_RELOCK) {
      agreeing = 0;
      timer.shift(error);
    } else {
      long limit = timer.periodNanos() / SLEW_LIMIT;
      timer.shift(Math.max(-limit, Math.min(limit, error / SMOOTHING)));
    }
    placeGuard(error);
  }

  private void placeGuard(long error) {
    deviation += (Math.min(Math.abs(error), mostGuard) - deviation) / SMOOTHING;
    long wanted = Math.min(mostGuard, leastGuard + DEVIATIONS * deviation);
    timer.shift(wanted - guardNanos);
    guardNanos = wanted;
  }
}
