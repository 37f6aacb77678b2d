package dev.skein.fsw.realtime;

/**
 * Steers a timer so that each cycle starts a fixed guard time after its frame usually arrives. One
 * frame can move the timer only a little, so jitter and stalls do not drag it, yet it follows a
 * clock that drifts by up to 0.5%.
 */
final class PhaseLock {
  /** Each frame corrects one part in this many of its error. */
  private static final int SMOOTHING = 8;

  /** And at most one part in this many of a period. */
  private static final int SLEW_LIMIT = 200;

  /** So many frames in a row that agree on a large error make the timer step to them. */
  private static final int FRAMES_TO_RELOCK = 8;

  private final CycleTimer timer;
  private final long guardNanos;
  private long lastError;
  private int agreeing;

  PhaseLock(CycleTimer timer, long guardNanos) {
    this.timer = timer;
    this.guardNanos = guardNanos;
  }

  void start(long cycle, long arrivalNanos) {
    timer.start(cycle, arrivalNanos + guardNanos);
  }

  void observe(long cycle, long arrivalNanos) {
    long error = arrivalNanos + guardNanos - timer.deadline(cycle);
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
  }
}
