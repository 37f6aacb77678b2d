package dev.skein.gnc.control.tracking;

/**
 * A double integrator under feedback that is held for a period at a time. For use on the ground.
 */
public record SampledLoop(double period, double stiffness, double damping) {
  /** The test takes time as the square of the lateness, so callers stop at this. */
  public static final int MOST_PERIODS_LATE = 10_000;

  public boolean isStable() {
    return isStableWith(0, 0, 0);
  }

  /** Whether it is stable with further feedback, on the state of so many periods before. */
  public boolean isStableWith(int periodsLate, double lateStiffness, double lateDamping) {
    // z^m [(z - 1)^2 + k T^2 (z + 1) / 2 + d T (z - 1)] + the late terms, by rising powers of z.
    double[] polynomial = new double[periodsLate + 3];
    polynomial[periodsLate] = 1;
    polynomial[periodsLate + 1] = -2;
    polynomial[periodsLate + 2] = 1;
    addFeedback(polynomial, periodsLate, stiffness, damping);
    addFeedback(polynomial, 0, lateStiffness, lateDamping);
    return hasRootsInsideUnitCircle(polynomial);
  }

  private void addFeedback(double[] polynomial, int power, double onPosition, double onVelocity) {
    polynomial[power] += onPosition * period * period / 2 - onVelocity * period;
    polynomial[power + 1] += onPosition * period * period / 2 + onVelocity * period;
  }

  /** The Schur-Cohn test, on coefficients by rising power of z. */
  public static boolean hasRootsInsideUnitCircle(double[] polynomial) {
    double[] rest = polynomial;
    while (rest.length > 1) {
      int degree = rest.length - 1;
      double reflection = rest[0] / rest[degree];
      if (!(Math.abs(reflection) < 1)) {
        return false;
      }
      double[] lower = new double[degree];
      for (int i = 0; i < degree; i++) {
        lower[i] = rest[i + 1] - reflection * rest[degree - 1 - i];
      }
      rest = lower;
    }
    return true;
  }
}
