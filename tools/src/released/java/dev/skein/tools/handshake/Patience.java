package dev.skein.tools.handshake;

import dev.skein.fsw.handshake.Timeout;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * A stated wait, taken in short pauses.
 *
 * @deprecated Nothing is offered in its place.
 */
@Deprecated
public final class Patience {
  private final Timeout timeout;

  public Patience(Duration limit) {
    timeout = new Timeout(limit);
  }

  public void renew() {
    timeout.renew();
  }

  public boolean isSpent() {
    return timeout.isSpent();
  }

  public boolean isDue() {
    return timeout.isDue();
  }

  public void pause(Supplier<String> failure) throws InterruptedException {
    timeout.pause(failure);
  }

  @Override
  public String toString() {
    return timeout.toString();
  }
}
