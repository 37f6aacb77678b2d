package dev.skein.hil.failure;

import dev.skein.fsw.settings.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for sentences. */
final class SignificantFigures {
  private SignificantFigures() {}

  /** To so many digits. */
  static String of(double value, int digits) {
    return shown(value, new MathContext(digits));
  }

  /** To four digits, cut, so that a distance under a limit never reads as the limit. */
  static String atMost(double value) {
    return shown(value, new MathContext(4, RoundingMode.DOWN));
  }

  private static String shown(double value, MathContext digits) {
    return Double.isFinite(value)
        ? Node.of(BigDecimal.valueOf(value).round(digits).doubleValue()).text()
        : Double.toString(value);
  }
}
