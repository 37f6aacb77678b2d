package dev.skein.gnc.navigation.formation;

import dev.skein.gnc.navigation.link.model.Observation;
import java.util.Arrays;

/**
 * Checks that two paths from the free flyer put a craft in one place.
 *
 * <p>Code biases of the same whole wavelengths at both ends of a link give a wrong fix that agrees
 * with all that link's measurements. A loop of links that holds it does not close.
 */
final class LoopClosure {
  /** More epochs than any fault that a link's filter mends by itself can last. */
  private static final int LASTING = 20;

  @FunctionalInterface
  interface Listener {
    /** Once for each spell in which the path by a neighbour is off, with the gap in m. */
    void report(int neighbour, double gap);
  }

  private final Listener listener;
  private final long[] comparedEpoch;

  /** Counts up while a path disagrees, and down while it agrees. */
  private final int[] disagreements;

  private final boolean[] reported;

  LoopClosure(int neighbours, Listener listener) {
    this.listener = listener;
    comparedEpoch = new long[neighbours];
    Arrays.fill(comparedEpoch, -1);
    disagreements = new int[neighbours];
    reported = new boolean[neighbours];
  }

  /** Notes the path in use at an epoch, which is not to be compared with itself. */
  void use(int neighbour, long epoch) {
    comparedEpoch[neighbour] = epoch;
  }

  /** Takes how far the path by a neighbour ends from the one in use, and the sigma of that. */
  void compare(int neighbour, long epoch, double gap, double sigma) {
    if (epoch <= comparedEpoch[neighbour]) {
      return;
    }
    comparedEpoch[neighbour] = epoch;
    int count = disagreements[neighbour] + (gap > Observation.GATE * sigma ? 1 : -1);
    disagreements[neighbour] = Math.max(0, Math.min(LASTING, count));
    if (count >= LASTING && !reported[neighbour]) {
      reported[neighbour] = true;
      listener.report(neighbour, gap);
    }
    reported[neighbour] &= count > 0;
  }
}
