package dev.skein.fsw.realtime;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs one cycle for each frame. A frame that comes again means that its answer was lost, so the
 * answer is sent again and nothing is computed twice.
 */
public final class LockstepLoop implements Runnable {
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Station station;
  private final Link link;
  private final Frame input = new Frame();
  private @Nullable Frame answer;

  public LockstepLoop(Station station, Link link) {
    this.station = station;
    this.link = link;
  }

  /** Serves frames until the thread is interrupted. */
  @Override
  public void run() {
    while (!Thread.currentThread().isInterrupted()) {
      serve(IDLE_NANOS);
    }
  }

  /** Serves one frame, if one comes in time. The first may be of any cycle. */
  public void serve(long timeoutNanos) {
    if (!link.receive(input, timeoutNanos)) {
      return;
    }
    Frame last = answer;
    if (last == null || input.cycle() == last.cycle() + 1) {
      answer = station.answer(input);
      link.send(answer);
    } else if (input.cycle() > last.cycle()) {
      link.discards().count(Discards.Reason.EARLY);
    } else {
      link.discards().count(Discards.Reason.REPEATED);
      if (input.cycle() == last.cycle()) {
        link.send(last);
      }
    }
  }
}
