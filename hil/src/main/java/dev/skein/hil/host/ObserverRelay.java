package dev.skein.hil.host;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.host.Worker;
import dev.skein.fsw.telemetry.EventPacket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a bench and its observer. It can move the observer, with its formatting and its
 * disk, to another thread.
 */
final class ObserverRelay implements RunObserver, AutoCloseable {
  private static final int QUEUED_ROWS = 1 << 14;
  private static final long BATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final RunObserver observer;

  private final BlockingQueue<Runnable> queue = new ArrayBlockingQueue<>(QUEUED_ROWS);

  private volatile boolean closing;
  private @Nullable Worker scribe;
  private boolean mayDrop;
  private long dropped;

  ObserverRelay(RunObserver observer) {
    this.observer = observer;
  }

  /** With a full queue, a real-time bench drops a row, and any other waits. */
  void detach(boolean realtime) {
    mayDrop = realtime;
    scribe = new Worker("log", this::drain);
  }

  long droppedRows() {
    return dropped;
  }

  /** Throws what the observer threw on its own thread, if it has. */
  void check() throws InterruptedException {
    if (scribe != null) {
      scribe.check();
    }
  }

  /** Returns once the observer has had everything. It hears what comes later directly. */
  void flush() throws InterruptedException {
    closing = true;
    if (scribe != null) {
      scribe.supervise(() -> {});
      scribe = null;
    }
  }

  @Override
  public void row(Table table, double time, List<String> labels, double[] values) {
    pass(() -> observer.row(table, time, labels, values));
  }

  @Override
  public void event(double time, String name, EventPacket event) {
    pass(() -> observer.event(time, name, event));
  }

  @Override
  public void close() {
    closing = true;
    if (scribe != null) {
      scribe.close();
    }
  }

  private void pass(Runnable call) {
    if (scribe == null) {
      call.run();
    } else if (mayDrop) {
      dropped += queue.offer(call) ? 0 : 1;
    } else {
      try {
        queue.put(call);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** It polls, so that the bench never pays for waking it. */
  private void drain() {
    List<Runnable> batch = new ArrayList<>();
    boolean last;
    do {
      LockSupport.parkNanos(BATCH_NANOS);
      last = closing;
      queue.drainTo(batch);
      batch.forEach(Runnable::run);
      batch.clear();
    } while (!last);
  }
}
