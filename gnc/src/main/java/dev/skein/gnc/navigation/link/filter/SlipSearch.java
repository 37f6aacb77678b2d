package dev.skein.gnc.navigation.link.filter;

import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.ambiguity.Ambiguity;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;
import java.util.Arrays;

/**
 * Finds the whole cycles by which fixed phases may have slipped, in an epoch that failed the gate.
 */
final class SlipSearch {
  /** By how much the best guess's innovation squared must beat the next, to be acted on. */
  private static final double CLEAR_MARGIN = 30;

  private final LinkSpec spec;
  private final MeasurementUpdate update;
  private final double[] cycles = new double[Observation.SIZE];
  private final Observation guess = new Observation();
  private boolean inDoubt;

  SlipSearch(LinkSpec spec, MeasurementUpdate update) {
    this.spec = spec;
    this.update = update;
  }

  /** Changes no estimate. */
  void search(UnscentedFilter filter, Observation observation) {
    Arrays.fill(cycles, 0);
    inDoubt = false;
    if (!roundAgainstPrediction(filter, observation) && observation.hasAllRanges()) {
      tryEachLoneSlip(filter, observation);
    }
  }

  double cycles(End end, int phase) {
    return cycles[Observation.phase(end, phase)];
  }

  /** Whether a slip of another phase would explain the epoch nearly as well. */
  boolean isInDoubt() {
    return inDoubt;
  }

  /** Takes the slips that were found out of an observation. */
  void repair(Observation observation) {
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        observation.values[Observation.phase(end, i)] -= cycles(end, i) * spec.wavelength(end);
      }
    }
  }

  /** Says whether the prediction was good enough to round every phase against. */
  private boolean roundAgainstPrediction(UnscentedFilter filter, Observation observation) {
    update.predictMeasurement(filter);
    boolean all = true;
    for (End end : End.both()) {
      for (int i = Observation.phase(end, 0); i < Observation.phase(end, AffSample.PHASES); i++) {
        if (!observation.uses(i)) {
          continue;
        }
        double sigma = Math.sqrt(filter.predictedVariance(i)) + observation.sigmas[i];
        if (sigma <= Ambiguity.FIXABLE_SIGMA * spec.wavelength(end)) {
          cycles[i] =
              Math.rint(
                  (observation.values[i] - filter.predictedMeasurement(i)) / spec.wavelength(end));
        } else {
          all = false;
        }
      }
    }
    return all;
  }

  /**
   * After a long gap the prediction is vague, but the two ends must still agree with each other.
   */
  private void tryEachLoneSlip(UnscentedFilter filter, Observation observation) {
    double least = Double.POSITIVE_INFINITY;
    double nextLeast = Double.POSITIVE_INFINITY;
    for (End end : End.both()) {
      for (int i = Observation.phase(end, 0); i < Observation.phase(end, AffSample.PHASES); i++) {
        for (int slip = -1; slip <= 1 && observation.uses(i); slip += 2) {
          guess.set(observation);
          guess.values[i] -= slip * spec.wavelength(end);
          double nis = update.innovate(filter, guess);
          nextLeast = Math.min(nextLeast, Math.max(least, nis));
          if (nis < least) {
            least = nis;
            Arrays.fill(cycles, 0);
            cycles[i] = guess.passesGate(nis) ? slip : 0;
          }
        }
      }
    }
    inDoubt = nextLeast - least < CLEAR_MARGIN;
  }
}
