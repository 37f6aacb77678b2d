package dev.skein.tools.cli;

import dev.skein.fsw.host.HungCycleException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Lets a long command end in good order on Ctrl-C or SIGTERM: peers are told, and files closed. */
final class Stoppable {
  /** 128 + SIGINT, as a shell has it. On a real signal the JVM sets the status itself. */
  private static final int STOPPED = 130;

  private static final long GRACE_SECONDS = 8;

  /** A command's work, which gives its exit status. */
  interface Work {
    int run() throws IOException, InterruptedException;
  }

  private Stoppable() {}

  static int run(PrintWriter err, Work work) throws IOException {
    Thread command = Thread.currentThread();
    CountDownLatch ended = new CountDownLatch(1);
    Thread hook = new Thread(() -> stop(command, ended), "skein-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.run();
    } catch (InterruptedException e) {
      err.println("Stopped");
      return STOPPED;
    } catch (HungCycleException e) {
      err.println("error: " + e.getMessage());
      return ExitStatus.FAILED;
    } finally {
      ended.countDown();
    }
  }

  private static void stop(Thread command, CountDownLatch ended) {
    try {
      if (ended.getCount() > 0) {
        command.interrupt();
        ended.await(GRACE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
