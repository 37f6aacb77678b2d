package dev.skein.gnc.control.structure;

import dev.skein.sensors.crosslink.Neighbours;
import java.util.Arrays;

/** The host's sum E of the others' squared errors. */
final class FormationError {
  /** Stops the structure, whatever its gains. */
  static final double UNKNOWN = 1e9;

  private final long timeoutCycles;
  private final double[] latest;
  private final long[] freshUntil;

  /** The timeout is how many cycles a silent craft is waited for. */
  FormationError(int neighbours, long timeoutCycles) {
    this.timeoutCycles = timeoutCycles;
    latest = new double[neighbours];
    freshUntil = new long[neighbours];
    Arrays.fill(freshUntil, -1);
  }

  void report(int neighbourIndex, double squaredError, long untilCycle) {
    latest[neighbourIndex] = squaredError;
    freshUntil[neighbourIndex] = untilCycle;
  }

  /** A craft that is not tracking holds the structure up; one that stays silent is left behind. */
  double sum(long cycle, Neighbours neighbours) {
    double sum = 0;
    for (int i = 0; i < latest.length; i++) {
      if (!neighbours.silent[i] || cycle <= freshUntil[i] + timeoutCycles) {
        sum += cycle <= freshUntil[i] ? latest[i] : UNKNOWN;
      }
    }
    return sum;
  }
}
