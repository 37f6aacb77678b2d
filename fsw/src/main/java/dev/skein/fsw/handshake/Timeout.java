package dev.skein.fsw.handshake;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;

/** A stated wait for something on a broker, taken in short pauses. */
@Internal
public final class Timeout {
  private static final long PAUSE_MILLIS = 50;

  private final Duration limit;
  private volatile long since = Clock.SYSTEM.nanos();
  private long furthest;

  public Timeout(Duration limit) {
    this.limit = limit;
  }

  /** Starts the wait afresh. Any thread may call it. */
  public void renew() {
    since = Clock.SYSTEM.nanos();
  }

  /** Starts the wait afresh if a count of things done is higher than ever. One thread calls it. */
  public void progress(long done) {
    if (done > furthest) {
      furthest = done;
      renew();
    }
  }

  public boolean isSpent() {
    return Clock.SYSTEM.nanos() - since >= limit.toNanos();
  }

  /** Says whether the wait is spent, and if so starts it again, to pace what is repeated. */
  public boolean isDue() {
    boolean due = isSpent();
    if (due) {
      renew();
    }
    return due;
  }

  /** Sleeps for a moment, unless the wait is spent: then it throws {@code failure}'s words. */
  public void pause(Supplier<String> failure) throws InterruptedException {
    if (isSpent()) {
      throw new LinkException(failure.get());
    }
    Thread.sleep(PAUSE_MILLIS);
  }

  /** The limit, such as "30 s". */
  @Override
  public String toString() {
    return Node.of(limit.toMillis() / 1e3).text() + " s";
  }
}
