package dev.skein.hil.scoring;

/** The largest of some samples: minus infinity before the first, and NaN for good after a NaN. */
final class RunningMax {
  private double value = Double.NEGATIVE_INFINITY;

  void add(double sample) {
    value = Math.max(value, sample);
  }

  double value() {
    return value;
  }
}
