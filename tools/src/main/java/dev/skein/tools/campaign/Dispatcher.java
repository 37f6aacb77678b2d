package dev.skein.tools.campaign;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;

/** Keeps several runs under way, and writes each in the journal as it ends. */
final class Dispatcher {
  private Dispatcher() {}

  /** {@code progress} hears how many of these runs have ended. */
  static void fly(
      Engine.Pilot pilot, List<Integer> runs, int jobs, Journal journal, LongConsumer progress)
      throws IOException {
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<RunOutcome> ended = new ExecutorCompletionService<>(threads);
      runs.forEach(run -> ended.submit(() -> pilot.fly(run)));
      for (int done = 1; done <= runs.size(); done++) {
        journal.add(ended.take().get());
        progress.accept(done);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the campaign was interrupted; run it again to resume");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException surroundings) {
        throw surroundings;
      }
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new IOException("out of memory; resume the campaign with fewer --jobs", e);
      }
      throw new IllegalStateException("A run ended its thread", e);
    } finally {
      threads.shutdownNow();
    }
  }
}
