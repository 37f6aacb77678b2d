package dev.skein.tools.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** One line on standard error, redrawn in place, and only if that is a terminal. */
final class ProgressBar implements LongConsumer, AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  /** Before this, the rate is that of code which is not yet compiled. */
  private static final long ESTIMATE_NANOS = 1_000_000_000;

  private final PrintWriter err;
  private final long total;
  private final boolean shown;
  private final LongSupplier clock;
  private long firstDone = -1;
  private long firstAt;
  private long drawnAt;

  ProgressBar(PrintWriter err, long total) {
    this(err, total, isTerminal(), System::nanoTime);
  }

  ProgressBar(PrintWriter err, long total, boolean shown, LongSupplier clock) {
    this.err = err;
    this.total = Math.max(1, total);
    this.shown = shown;
    this.clock = clock;
  }

  /** Reports how much is done. It is cheap enough to call in every cycle. */
  @Override
  public void accept(long done) {
    if (!shown) {
      return;
    }
    long now = clock.getAsLong();
    if (firstDone < 0) {
      firstDone = done;
      firstAt = now;
      drawnAt = now;
    } else if (now - drawnAt >= REDRAW_NANOS) {
      drawnAt = now;
      draw(Math.min(done, total));
    }
  }

  private void draw(long done) {
    double share = (double) Math.max(0, done) / total;
    int filled = (int) (share * WIDTH);
    err.printf(
        Locale.ROOT,
        "\r[%s%s] %3d%%%s\033[K",
        "#".repeat(filled),
        "-".repeat(WIDTH - filled),
        (int) (100 * share),
        timeLeft(done));
    err.flush();
  }

  /** The rate is taken from the first report on, so that waiting for peers does not count. */
  private String timeLeft(long done) {
    long elapsed = drawnAt - firstAt;
    if (elapsed < ESTIMATE_NANOS || done <= firstDone) {
      return "";
    }
    return "  " + Math.round(1e-9 * elapsed * (total - done) / (done - firstDone)) + " s left";
  }

  @Override
  public void close() {
    if (drawnAt != firstAt) {
      err.print("\r\033[K");
      err.flush();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
  private static boolean isTerminal() {
    // Java cannot ask about standard error alone, so the launcher says.
    String terminal = System.getProperty("skein.terminal");
    return terminal == null ? System.console() != null : Boolean.parseBoolean(terminal);
  }
}
