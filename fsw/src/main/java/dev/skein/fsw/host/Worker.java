package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A job on a thread of its own. Its failure is thrown at whoever looks in on it. */
@Internal
public final class Worker implements AutoCloseable {
  /** How often a supervisor looks in. */
  public static final Duration TICK = Duration.ofMillis(50);

  /** A thread that ignores an interrupt for this long is hung, and is left behind. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  /** Work that may be interrupted. */
  public interface Job {
    void run() throws InterruptedException;
  }

  private final FutureTask<Boolean> task;
  private final Thread thread;

  public Worker(String name, Job job) {
    task =
        new FutureTask<>(
            () -> {
              job.run();
              return true;
            });
    thread = new Thread(task, "skein-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the job to end, and runs {@code eachTick} meanwhile. Either may throw. */
  public void supervise(Job eachTick) throws InterruptedException {
    while (!await(TICK)) {
      eachTick.run();
    }
  }

  /** Throws what the job threw, if it has. */
  public void check() throws InterruptedException {
    if (task.isDone()) {
      await(Duration.ZERO);
    }
  }

  /** Where the thread is now, innermost call first. */
  List<StackTraceElement> stack() {
    return List.of(thread.getStackTrace());
  }

  /** Interrupts the job, and waits for it to end. */
  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(GRACE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean await(Duration limit) throws InterruptedException {
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(thread.getName() + " failed", e);
    }
  }
}
