package dev.skein.gnc.control.tracking;

import dev.skein.fsw.time.CycleRate;

/**
 * A double integrator under feedback that is held for a period at a time. For use on the ground.
 *
 * @param lag seconds from the time of the state that is fed back until the feedback acts
 */
public record SampledLoop(double period, double stiffness, double damping, double lag) {
  /** The test takes time as the square of the lateness, so callers stop at this. */
  public static final int MOST_PERIODS_LATE = 10_000;

  public SampledLoop(double period, double stiffness, double damping) {
    this(period, stiffness, damping, 0);
  }

  /** The lag of a law that carries its state one cycle on, as a {@link TrackingController} does. */
  public static double lagAt(CycleRate rate) {
    return rate.time(rate.delayCycles() - 1L);
  }

  public boolean isStable() {
    return isStableWith(0, 0, 0);
  }

  /** Whether it is stable with further feedback, on the state of so many periods before. */
  public boolean isStableWith(int periodsLate, double lateStiffness, double lateDamping) {
    // z^m [z^(n + 1) (z - 1)^2 + feedback] + the late feedback, by rising powers of z, with n
    // whole periods in the lag.
    int lowest = periodsLate + (int) (lag / period) + 1;
    double[] polynomial = new double[lowest + 3];
    polynomial[lowest] = 1;
    polynomial[lowest + 1] = -2;
    polynomial[lowest + 2] = 1;
    addFeedback(polynomial, periodsLate, stiffness, damping);
    addFeedback(polynomial, 0, lateStiffness, lateDamping);
    return hasRootsInsideUnitCircle(polynomial);
  }

  private void addFeedback(double[] polynomial, int power, double onPosition, double onVelocity) {
    // In each period the older feedback acts for a seconds, and then the newer for b.
    double a = lag - (int) (lag / period) * period;
    double b = period - a;
    polynomial[power] += onPosition * a * a / 2 - onVelocity * a;
    polynomial[power + 1] += onPosition * (period * period / 2 + a * b) + onVelocity * (a - b);
    polynomial[power + 2] += onPosition * b * b / 2 + onVelocity * b;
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
