package dev.skein.tools.campaign;

import java.util.Locale;
import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * A pass rate with its exact two-sided interval (Clopper and Pearson), which errs on the wide side.
 */
record PassRate(int passed, int runs) {
  static final double CONFIDENCE = 0.95;

  private static final double TAIL = (1 - CONFIDENCE) / 2;

  double rate() {
    return (double) passed / runs;
  }

  double lower() {
    return passed == 0
        ? 0
        : new BetaDistribution(passed, runs - passed + 1).inverseCumulativeProbability(TAIL);
  }

  double upper() {
    return 1 - new PassRate(runs - passed, runs).lower();
  }

  /** The interval is rounded outwards, so that it never claims more than was shown. */
  String describe() {
    return String.format(
        Locale.ROOT,
        "%d of %d runs passed: %.1f%%, and %.1f%% to %.1f%% with %.0f%% confidence",
        passed,
        runs,
        Math.floor(1000.0 * passed / runs) / 10,
        Math.floor(1000 * lower()) / 10,
        Math.ceil(1000 * upper()) / 10,
        100 * CONFIDENCE);
  }
}
