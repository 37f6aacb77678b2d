package dev.skein.fsw.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes a number as the same text on every JVM. {@code Double.toString} changed its digits in Java
 * 19, and a bench and a computer compare their configurations as text.
 */
final class Decimals {
  /** Any decimal this short survives a double, and any double survives two digits more. */
  private static final int SAFE_DIGITS = 15;

  private Decimals() {}

  /** Text that reads back to the same bits. */
  static String text(double number) {
    if (!Double.isFinite(number) || Double.compare(number, -0.0) == 0) {
      return Double.toString(number);
    }
    double size = Math.abs(number);
    if (number == Math.rint(number) && size < 1e15) {
      return Long.toString((long) number);
    }
    BigDecimal decimal = shortest(number);
    if (size >= 1e-3 && size < 1e7) {
      return decimal.toPlainString();
    }
    int exponent = decimal.precision() - decimal.scale() - 1;
    String mantissa = decimal.scaleByPowerOfTen(-exponent).toPlainString();
    return mantissa + (decimal.precision() == 1 ? ".0E" : "E") + exponent;
  }

  private static BigDecimal shortest(double number) {
    BigDecimal exact = new BigDecimal(number);
    for (int digits = SAFE_DIGITS; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == number) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
