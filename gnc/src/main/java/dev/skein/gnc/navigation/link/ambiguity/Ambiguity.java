package dev.skein.gnc.navigation.link.ambiguity;

import dev.skein.fsw.api.Internal;
import dev.skein.gnc.navigation.link.model.Observation;

/**
 * The whole wavelengths in one phase.
 *
 * <p>A phase less the difference of the same two receivers' pseudoranges is that number plus noise,
 * whatever the craft are doing. Its mean is the real-valued estimate. The mean is kept up after the
 * fix, as a check that owes nothing to the filter.
 */
@Internal
public final class Ambiguity {
  /** In cycles. Rounding an estimate this good is wrong 4 times in ten thousand million. */
  public static final double FIXABLE_SIGMA = 0.08;

  // In cycles. An estimate must also lie within its gate of a whole number, between these bounds.
  private static final double NARROWEST_GATE = 0.05;
  private static final double WIDEST_GATE = 0.25;

  /** In samples. */
  private static final int LEAST_PATIENCE = 60;

  private final double sampleSigma;
  private final double biasSigma;

  /** The mean forgets over this many samples: twice as many as a fix needs. */
  private final double memory;

  private double count;
  private double mean;
  private boolean fixed;
  private double whole;

  /** The sigmas are of one sample's noise, and of the multipath that no mean removes, in cycles. */
  Ambiguity(double sampleSigma, double biasSigma) {
    this.biasSigma = biasSigma;
    this.sampleSigma = sampleSigma;
    memory = 2 * Math.ceil(sampleSigma * sampleSigma / (FIXABLE_SIGMA * FIXABLE_SIGMA));
  }

  boolean isFixed() {
    return fixed;
  }

  double whole() {
    return whole;
  }

  void forget() {
    count = 0;
    fixed = false;
  }

  /** Adds a sample, in cycles, and fixes the number if the mean now passes the test. */
  void average(double sample) {
    if (count > 0 && Math.abs(sample - mean) > 2 * Observation.GATE * (sampleSigma + biasSigma)) {
      // Either this sample or those before it are wild.
      count = 0;
      return;
    }
    count = Math.min(memory, count + 1);
    mean += (sample - mean) / count;
    offer(mean, sigma(count));
  }

  /** For an estimate in cycles. */
  static boolean passesFixTest(double estimate, double sigma) {
    double gate = Math.max(NARROWEST_GATE, Math.min(WIDEST_GATE, Observation.GATE * sigma));
    return sigma <= FIXABLE_SIGMA && Math.abs(estimate - Math.rint(estimate)) <= gate;
  }

  /** Fixes the number if an estimate passes the test. */
  void offer(double estimate, double sigma) {
    if (!fixed && passesFixTest(estimate, sigma)) {
      fix(Math.rint(estimate));
    }
  }

  void fix(double number) {
    fixed = true;
    whole = number;
  }

  /** Whether the data sheet lets the mean ever pass the fix test. */
  boolean isFixableByCode() {
    return sigma(memory) <= FIXABLE_SIGMA;
  }

  /** Whether sound pseudoranges would have fixed it several times over in so many samples. */
  boolean isOverdue(int samples) {
    return samples > Math.max(LEAST_PATIENCE, 2 * memory);
  }

  void slip(double cycles) {
    whole += cycles;
    mean += cycles;
  }

  /** How far the mean lies from the number fixed, in cycles; 0 if there is no mean. */
  double meanOffset() {
    return count > 0 ? Math.abs(mean - whole) : 0;
  }

  /** Whether the pseudoranges have come to favour another whole number, beyond doubt. */
  boolean isContradicted() {
    return fixed && count > 1 && meanOffset() > Math.max(0.5, Observation.GATE * sigma(count));
  }

  public void set(Ambiguity other) {
    count = other.count;
    mean = other.mean;
    fixed = other.fixed;
    whole = other.whole;
  }

  private double sigma(double samples) {
    double noise = sampleSigma / Math.sqrt(samples);
    return Math.sqrt(noise * noise + biasSigma * biasSigma);
  }
}
