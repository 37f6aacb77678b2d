package dev.skein.fsw.math;

/**
 * Sine and cosine that give the same bits on every host and never allocate. Those of {@code Math}
 * differ between processors, and those of {@code StrictMath} allocate on newer JVMs. For exp, log,
 * tanh and atan2, {@code StrictMath} does neither.
 */
public final class Trig {
  /** Up to here, a count of quarter turns times each of the first two parts below is exact. */
  private static final double LARGEST_REDUCED = 1e6;

  // pi / 2 in three parts, for Cody and Waite's reduction.
  private static final double QUARTER_TURN_HIGH = 0x1.921fb544p0;
  private static final double QUARTER_TURN_MIDDLE = 0x1.0b4611a6p-34;
  private static final double QUARTER_TURN_LOW = 0x1.3198a2e037073p-69;

  private static final double[] SINE_SERIES = taylorCoefficients(3);
  private static final double[] COSINE_SERIES = taylorCoefficients(2);

  private Trig() {}

  public static double sin(double angle) {
    return Math.abs(angle) <= LARGEST_REDUCED ? shiftedSine(angle, 0) : StrictMath.sin(angle);
  }

  public static double cos(double angle) {
    return Math.abs(angle) <= LARGEST_REDUCED ? shiftedSine(angle, 1) : StrictMath.cos(angle);
  }

  private static double shiftedSine(double angle, int extraQuarterTurns) {
    double turns = Math.rint(angle * (2 / Math.PI));
    double rest =
        angle - turns * QUARTER_TURN_HIGH - turns * QUARTER_TURN_MIDDLE - turns * QUARTER_TURN_LOW;
    int quadrant = (int) turns + extraQuarterTurns;
    double square = rest * rest;
    double value =
        (quadrant & 1) == 0
            ? rest + rest * series(SINE_SERIES, square)
            : 1 + series(COSINE_SERIES, square);
    return (quadrant & 2) == 0 ? value : -value;
  }

  private static double series(double[] coefficients, double square) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = (sum + coefficients[i]) * square;
    }
    return sum;
  }

  /** Eight alternating terms from 1 / first!; the ninth is below rounding within pi / 4. */
  private static double[] taylorCoefficients(int first) {
    double[] coefficients = new double[8];
    double factorial = 1;
    for (int i = 0; i < coefficients.length; i++) {
      int power = first + 2 * i;
      factorial *= -power * (power - 1);
      coefficients[i] = 1 / factorial;
    }
    return coefficients;
  }
}
