package dev.skein.tools.cli;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Ends the process with one line when any thread runs out of memory, as none can then go on. */
final class OutOfMemory implements Thread.UncaughtExceptionHandler {
  private static final int DEEPEST_CAUSE = 16;

  /** Made beforehand, since nothing can be made then. */
  private final byte[] line =
      ("error: out of memory or threads, with a heap of at most "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; fly fewer craft, or allow more, as with SKEIN_JAVA_OPTIONS=-Xmx2g\n")
          .getBytes(StandardCharsets.UTF_8);

  private OutOfMemory() {}

  static void endsTheProcess() {
    OutOfMemory handler = new OutOfMemory();
    // Linking a call takes memory too, and so does the first use of the JDK's shutdown classes.
    behind(new OutOfMemoryError());
    System.err.write(handler.line, 0, 0);
    Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    Thread.setDefaultUncaughtExceptionHandler(handler);
  }

  /** The lack of memory that a failure is, or comes from. */
  static @Nullable OutOfMemoryError behind(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof OutOfMemoryError lack) {
        return lack;
      }
      cause = cause.getCause();
    }
    return null;
  }

  @Override
  public synchronized void uncaughtException(Thread thread, Throwable failure) {
    if (behind(failure) != null) {
      System.err.write(line, 0, line.length);
      Runtime.getRuntime().halt(ExitStatus.SURROUNDINGS);
    }
    System.err.print("Exception in thread \"" + thread.getName() + "\" ");
    failure.printStackTrace(System.err);
  }
}
