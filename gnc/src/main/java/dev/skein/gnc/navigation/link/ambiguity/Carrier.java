package dev.skein.gnc.navigation.link.ambiguity;

import dev.skein.fsw.api.Internal;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;
import java.util.Arrays;

/** One end's two phases through one lock after another, and their ambiguities. */
@Internal
public final class Carrier {
  private static final int NO_LOCK = -1;

  private final End end;
  private final double wavelength;
  private final double phaseSigma;
  private final boolean ambiguous;
  private final Ambiguity[] ambiguities = new Ambiguity[AffSample.PHASES];
  private int lock = NO_LOCK;

  /** The epochs of this lock that have gone by without a fix, since any slip. */
  private int waited;

  Carrier(LinkSpec spec, End end) {
    this.end = end;
    wavelength = spec.wavelength(end);
    ambiguous = spec.vehicle(end).aff().ambiguous();
    phaseSigma = spec.phaseSigma(end);
    double noise =
        Math.sqrt(2 * spec.rangeSigma(end) * spec.rangeSigma(end) + phaseSigma * phaseSigma);
    double code = spec.vehicle(end).aff().codeMultipath();
    double phase = spec.vehicle(end).aff().phaseMultipath();
    double bias = Math.sqrt(2 * (code * code + phase * phase));
    Arrays.setAll(ambiguities, i -> new Ambiguity(noise / wavelength, bias / wavelength));
  }

  /** Notes a sample's lock. A new one, after a handover or an outage, has new ambiguities. */
  void follow(AffSample sample) {
    if (sample.lock != lock) {
      lock = sample.lock;
      waited = 0;
      forget();
      for (int i = 0; !ambiguous && i < AffSample.PHASES; i++) {
        ambiguities[i].offer(0, 0);
      }
    }
  }

  /** Treats the next sample as the first of a lock. */
  void relock() {
    lock = NO_LOCK;
    forget();
  }

  void forget() {
    for (Ambiguity ambiguity : ambiguities) {
      ambiguity.forget();
    }
  }

  boolean isFixed() {
    return ambiguities[0].isFixed() && ambiguities[1].isFixed();
  }

  boolean isFixableByCode() {
    return !ambiguous || ambiguities[0].isFixableByCode();
  }

  /** Counts an epoch without a fix, and says whether there have been too many. */
  boolean waitForFix() {
    return ambiguities[0].isOverdue(++waited);
  }

  void noteSlip() {
    waited = 0;
    forget();
  }

  /** Takes a number found by a turn, and returns how far the pseudoranges are from it, in m. */
  double fix(AffSample sample, int phase, double whole) {
    ambiguities[phase].fix(whole);
    double byRanges = sample.ranges[phase + 1] - sample.ranges[0];
    return Math.max(
        Math.abs(sample.phases[phase] - wavelength * whole - byRanges),
        wavelength * ambiguities[phase].meanOffset());
  }

  boolean isContradicted() {
    return ambiguities[0].isContradicted() || ambiguities[1].isContradicted();
  }

  /** Learns from a sample whose pseudoranges are sound. */
  void average(AffSample sample) {
    for (int i = 0; i < AffSample.PHASES; i++) {
      double byRanges = sample.ranges[i + 1] - sample.ranges[0];
      ambiguities[i].average((sample.phases[i] - byRanges) / wavelength);
    }
  }

  /** Tries to fix at once, from the phases that a filter expects. */
  void resolve(AffSample sample, UnscentedFilter filter) {
    for (int i = 0; i < AffSample.PHASES; i++) {
      int index = Observation.phase(end, i);
      double sigma = Math.sqrt(filter.predictedVariance(index)) + phaseSigma;
      ambiguities[i].offer(
          (sample.phases[i] - filter.predictedMeasurement(index)) / wavelength, sigma / wavelength);
    }
  }

  public void slip(int phase, double cycles) {
    ambiguities[phase].slip(cycles);
  }

  /** Adds the phases that are fixed to an observation. */
  void observe(AffSample sample, double sigma, Observation result) {
    for (int i = 0; i < AffSample.PHASES; i++) {
      if (ambiguities[i].isFixed()) {
        double unambiguous = sample.phases[i] - wavelength * ambiguities[i].whole();
        result.put(Observation.phase(end, i), unambiguous, sigma);
      }
    }
  }

  void set(Carrier other) {
    lock = other.lock;
    waited = other.waited;
    for (int i = 0; i < AffSample.PHASES; i++) {
      ambiguities[i].set(other.ambiguities[i]);
    }
  }
}
