package dev.skein.hil.host;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** One clock for several threads. Only one runs at a time, and time passes only when all sleep. */
final class VirtualTime implements Clock, Sleeper {
  private static final long POLL_NANOS = 1_000_000;

  private final Map<Thread, Long> sleepers = new HashMap<>();
  private int running;
  private long now;

  /** Runs the jobs to their ends, each on its own thread. */
  void run(List<Runnable> jobs) {
    running = jobs.size();
    List<CompletableFuture<Boolean>> results = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      Runnable job = jobs.get(i);
      long turn = i;
      results.add(Fixtures.inBackground(() -> runFrom(turn, job)));
    }
    results.forEach(CompletableFuture::join);
  }

  /** A link's end that waits on this clock, and sends through {@code sender}. */
  Link end(Link link, Consumer<Frame> sender) {
    return new Link() {
      @Override
      public void send(Frame frame) {
        sender.accept(frame);
      }

      @Override
      public boolean receive(Frame into, long timeoutNanos) {
        if (timeoutNanos > 0) {
          sleepUntil(nanos() + POLL_NANOS);
        }
        return link.receive(into, 0);
      }

      @Override
      public long arrivalNanos() {
        return link.arrivalNanos();
      }

      @Override
      public Discards discards() {
        return link.discards();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public synchronized long nanos() {
    return now;
  }

  @Override
  public synchronized void sleepUntil(long deadlineNanos) {
    sleepers.put(Thread.currentThread(), deadlineNanos);
    yieldTurn();
    while (sleepers.containsKey(Thread.currentThread())) {
      try {
        wait();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private boolean runFrom(long start, Runnable job) {
    sleepUntil(start);
    try {
      job.run();
      return true;
    } finally {
      yieldTurn();
    }
  }

  private synchronized void yieldTurn() {
    if (--running == 0 && !sleepers.isEmpty()) {
      Thread next = Collections.min(sleepers.entrySet(), Map.Entry.comparingByValue()).getKey();
      now = Math.max(now, sleepers.remove(next));
      running = 1;
      notifyAll();
    }
  }
}
