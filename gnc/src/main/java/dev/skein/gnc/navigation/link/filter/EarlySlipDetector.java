package dev.skein.gnc.navigation.link.filter;

import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;

/**
 * Finds a slip before the ambiguities are fixed, when the pseudoranges are too noisy to show it.
 * From one epoch to the next, the four phases must all change as one motion would change them.
 */
final class EarlySlipDetector {
  /** In cycles: far above what the model can be wrong by in one epoch, and far below a slip. */
  private static final double TOLERANCE = 0.05;

  private final LinkSpec spec;
  private final MeasurementUpdate update;
  private final FilterEvent.Listener listener;
  private final Epoch noted = new Epoch();
  private final Observation changes = new Observation();

  /** Each phase less what the filter made of it, at the epoch noted. */
  private final double[] offsets = new double[Observation.SIZE];

  private boolean armed;

  EarlySlipDetector(LinkSpec spec, MeasurementUpdate update, FilterEvent.Listener listener) {
    this.spec = spec;
    this.update = update;
    this.listener = listener;
  }

  void disarm() {
    armed = false;
  }

  /** Notes an epoch that both ends measured, after the filter's update. */
  void note(Epoch epoch, UnscentedFilter filter) {
    update.predictMeasurement(filter);
    noted.set(epoch);
    armed = true;
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        int index = Observation.phase(end, i);
        offsets[index] = epoch.half(end).sample.phases[i] - filter.predictedMeasurement(index);
      }
    }
  }

  /** Reports a slip since the epoch noted, and says whether there was one. Changes no estimate. */
  boolean findsSlip(Epoch epoch, UnscentedFilter filter) {
    if (!armed || !keptLock(epoch, End.HOST) || !keptLock(epoch, End.GUEST)) {
      return false;
    }
    // The offsets hold the filter's error of bearing, which each craft carries round as it turns.
    double turn =
        (epoch.host.rateBody.norm() + epoch.guest.rateBody.norm()) * spec.seconds(noted, epoch);
    double noise = 2 * spec.phaseSigma() + turn * (spec.rangeSigma() + spec.codeMultipath());
    changes.clear();
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        int index = Observation.phase(end, i);
        double phase = epoch.half(end).sample.phases[i];
        changes.put(index, phase - offsets[index], noise + TOLERANCE * spec.wavelength(end));
      }
    }
    update.predictMeasurement(filter);
    if (changes.passesGate(filter.innovate(changes.values, changes.sigmas))) {
      return false;
    }
    reportLargestChange(filter);
    return true;
  }

  private boolean keptLock(Epoch epoch, End end) {
    return epoch.measuredAt(end) && epoch.half(end).sample.lock == noted.half(end).sample.lock;
  }

  private void reportLargestChange(UnscentedFilter filter) {
    End culprit = End.HOST;
    double largest = 0;
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        int index = Observation.phase(end, i);
        double cycles =
            (changes.values[index] - filter.predictedMeasurement(index)) / spec.wavelength(end);
        if (Math.abs(cycles) > Math.abs(largest)) {
          culprit = end;
          largest = cycles;
        }
      }
    }
    listener.report(FilterEvent.CYCLE_SLIP, culprit, Math.rint(largest));
  }
}
