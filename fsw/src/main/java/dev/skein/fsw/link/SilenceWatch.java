package dev.skein.fsw.link;

import java.time.Duration;

/**
 * Tells a dead connection from a quiet peer, by asking the broker for an answer early in a silence.
 * It counts looks and not time, so a pause of this process is never taken for a silence.
 */
final class SilenceWatch {
  enum Step {
    WAIT,
    ASK,
    GIVE_UP
  }

  private final long mostLooks;
  private long silentLooks;

  SilenceWatch(Duration limit, Duration betweenLooks) {
    mostLooks = Math.max(2, limit.plus(betweenLooks).minusNanos(1).dividedBy(betweenLooks));
  }

  /** {@code heard} says whether anything has come since the last look. */
  Step look(boolean heard) {
    silentLooks = heard ? 0 : silentLooks + 1;
    if (silentLooks >= mostLooks) {
      silentLooks = 0;
      return Step.GIVE_UP;
    }
    return silentLooks == (mostLooks + 3) / 4 ? Step.ASK : Step.WAIT;
  }
}
