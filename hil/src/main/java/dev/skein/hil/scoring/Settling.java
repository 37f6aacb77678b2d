package dev.skein.hil.scoring;

import java.util.OptionalDouble;

/** When the shape error last came within a bound, which by default is a share of its peak. */
final class Settling {
  private static final double SHARE_OF_PEAK = 0.05;

  private final OptionalDouble bound;
  private final RunningMax peak = new RunningMax();
  private double since = Double.NaN;

  Settling(OptionalDouble bound) {
    this.bound = bound;
  }

  void add(double time, double error) {
    peak.add(error);
    if (!(error <= bound.orElse(SHARE_OF_PEAK * peak.value()))) {
      since = Double.NaN;
    } else if (Double.isNaN(since)) {
      since = time;
    }
  }

  /** NaN if the last error was beyond the bound. */
  double time() {
    return since;
  }
}
