package dev.skein.tools.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;

/** One line on standard error, redrawn in place, and only if that is a terminal. */
final class ProgressBar implements LongConsumer, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter err;
  private final long total;
  private final boolean shown;
  private final long startedAt = System.nanoTime();
  private long drawnAt = startedAt;

  ProgressBar(PrintWriter err, long total) {
    this.err = err;
    this.total = Math.max(1, total);
    // Java cannot ask about standard error alone, so the launcher says.
    String terminal = System.getProperty("skein.terminal");
    shown = terminal == null ? hasConsole() : Boolean.parseBoolean(terminal);
  }

  /** Reports how much is done. It is cheap enough to call in every cycle. */
  @Override
  public void accept(long done) {
    if (!shown || System.nanoTime() - drawnAt < REDRAW_NANOS) {
      return;
    }
    drawnAt = System.nanoTime();
    double share = Math.min(1, (double) Math.max(1, done) / total);
    int filled = (int) (share * WIDTH);
    long secondsLeft = Math.round((drawnAt - startedAt) * 1e-9 * (1 - share) / share);
    err.printf(
        Locale.ROOT,
        "\r[%s%s] %3d%%  %d s left\033[K",
        "#".repeat(filled),
        "-".repeat(WIDTH - filled),
        (int) (100 * share),
        secondsLeft);
    err.flush();
  }

  @Override
  public void close() {
    if (drawnAt != startedAt) {
      err.print("\r\033[K");
      err.flush();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
