package dev.skein.tools.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter shown = new StringWriter();
  private long nanos;

  @Test
  void timeLeftIgnoresTheWaitBeforeTheRunAndIsNotGuessedEarly() {
    try (ProgressBar bar = new ProgressBar(new PrintWriter(shown), 100, true, () -> nanos)) {
      report(bar, 30, 0);
      report(bar, 30.5, 5);
      assertTrue(shown.toString().endsWith("  5%\033[K"), shown::toString);
      report(bar, 32, 20);
      assertTrue(shown.toString().endsWith(" 20%  8 s left\033[K"), shown::toString);
    }
    assertTrue(shown.toString().endsWith("\r\033[K"), shown::toString);
  }

  private void report(ProgressBar bar, double seconds, long done) {
    nanos = Math.round(1e9 * seconds);
    bar.accept(done);
  }
}
