package dev.skein.gnc.navigation.link;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.sensors.aff.AffSample;

/** One link's estimator: it acquires, fixes the ambiguities, tracks, and starts again if lost. */
final class LinkFilter {
  private enum Stage {
    SEARCHING,
    ON_RANGES,
    ON_PHASES
  }

  /** Epochs in a row that nothing explains, after which the filter itself must be wrong. */
  private static final int MOST_UNEXPLAINED = 3;

  /** Epochs in a row with outliers, after which the filter asks whether it is the one at fault. */
  private static final int MOST_OUTLIERS = 30;

  private final LinkSpec spec;
  private final Finding.Listener listener;
  private final Epoch epoch = new Epoch();
  private final UnscentedFilter filter;
  private final UnscentedFilter predicted;
  private final LinkProcess process;
  private final Weighing weighing;
  private final Carriers carriers;
  private final Acquisition acquisition;
  private final Diagnosis diagnosis;
  private final Observation observation = new Observation();
  private final Vec3 position = new Vec3();
  private Stage stage = Stage.SEARCHING;
  private boolean hasMoved;
  private long correctedCycle;
  private int unexplained;
  private int outliers;

  LinkFilter(LinkSpec spec, Finding.Listener listener) {
    this.spec = spec;
    this.listener = listener;
    filter = LinkState.newFilter(spec);
    predicted = LinkState.newFilter(spec);
    process = new LinkProcess(spec);
    weighing = new Weighing(spec, epoch);
    carriers = new Carriers(spec);
    acquisition = new Acquisition(spec, weighing);
    diagnosis = new Diagnosis(spec, weighing, carriers);
  }

  boolean isTracking() {
    return stage != Stage.SEARCHING;
  }

  boolean usesPhases() {
    return stage == Stage.ON_PHASES;
  }

  /** Takes over all that another filter of the same link knows. */
  void set(LinkFilter other) {
    epoch.set(other.epoch);
    filter.set(other.filter);
    carriers.set(other.carriers);
    stage = other.stage;
    correctedCycle = other.correctedCycle;
    unexplained = other.unexplained;
    outliers = other.outliers;
  }

  /** Moves on to a later epoch, however much later, and uses whatever was measured then. */
  void step(Epoch next) {
    hasMoved = isTracking();
    if (hasMoved) {
      process.span(epoch, next, filter, spec.disturbance());
      filter.predict(process, process.noiseRoot);
    }
    epoch.set(next);
    carriers.follow(epoch);
    if (epoch.measuredAt(End.HOST) || epoch.measuredAt(End.GUEST)) {
      measure();
    }
    if (isTracking() && !filter.isFinite()) {
      reset();
    }
  }

  /** Writes the estimate for the last epoch. The filter must be tracking. */
  void solve(LinkSolution result) {
    result.set(filter, epoch);
    for (End end : End.both()) {
      if (hasMoved) {
        process.meanThrustLvlh(end, result.thrustLvlh(end));
      } else {
        result.thrustLvlh(end).zero();
      }
    }
  }

  private void measure() {
    weighing.aim();
    if (usesPhases() && !carriers.areFixed()) {
      carryOverLock();
    }
    carriers.observe(epoch, usesPhases(), observation);
    if (isTracking() && !correct()) {
      if (++unexplained >= MOST_UNEXPLAINED) {
        reset();
      }
      return;
    }
    carriers.average(epoch, observation);
    if (carriers.areContradicted() || outliersOutweighFilter()) {
      reset();
    } else if (observation.hasAllRanges() && !usesPhases()) {
      acquire();
    }
  }

  /** After a handover or a short outage, the prediction is good enough to fix the new lock. */
  private void carryOverLock() {
    weighing.expect(filter);
    boolean anyFixed = false;
    for (End end : End.both()) {
      if (epoch.measuredAt(end) && !carriers.at(end).isFixed()) {
        carriers.at(end).resolve(epoch.half(end).sample, filter);
        if (carriers.areFixed()) {
          listener.found(Finding.AMBIGUITIES_FIXED, End.GUEST, 0);
        }
      }
      anyFixed |= carriers.at(end).isFixed();
    }
    if (!anyFixed) {
      stage = Stage.ON_RANGES;
    }
  }

  private void acquire() {
    boolean withPhases = carriers.areFixed();
    if (isTracking() && !withPhases) {
      return;
    }
    carriers.observe(epoch, withPhases, observation);
    if (acquisition.start(epoch, observation, filter, isTracking())) {
      if (!isTracking()) {
        listener.found(
            Finding.ACQUIRED,
            End.GUEST,
            LinkState.read(filter, LinkState.POSITION, position).norm());
      }
      if (withPhases) {
        listener.found(Finding.AMBIGUITIES_FIXED, End.GUEST, 0);
      }
      stage = withPhases ? Stage.ON_PHASES : Stage.ON_RANGES;
      correctedCycle = epoch.cycle();
    } else if (withPhases) {
      listener.found(Finding.FIX_REFUSED, End.GUEST, 0);
      carriers.forget();
    }
  }

  /** Updates the filter, unless the measurements fail the gate and nothing explains why. */
  private boolean correct() {
    if (observation.admits(weighing.weigh(filter, observation))) {
      filter.accept();
      outliers = 0;
    } else {
      predicted.set(filter);
      if (!diagnosis.explain(
          filter, observation, spec.rate().time(epoch.cycle() - correctedCycle))) {
        filter.set(predicted);
        return false;
      }
      filter.accept();
      actOnDiagnosis();
    }
    correctedCycle = epoch.cycle();
    unexplained = 0;
    return true;
  }

  private void actOnDiagnosis() {
    boolean dropped = false;
    for (End end : End.both()) {
      for (int i = 0; diagnosis.blames(Diagnosis.Cause.SLIP) && i < AffSample.PHASES; i++) {
        if (diagnosis.slip(end, i) != 0) {
          carriers.at(end).slip(i, diagnosis.slip(end, i));
          listener.found(Finding.CYCLE_SLIP, end, diagnosis.slip(end, i));
        }
      }
      if (epoch.measuredAt(end) && !observation.hasRanges(end)) {
        dropped = true;
        if (outliers == 0) {
          listener.found(Finding.RANGE_OUTLIER, end, worstRangeError(end));
        }
      }
    }
    outliers = dropped ? outliers + 1 : 0;
    if (diagnosis.blames(Diagnosis.Cause.CLOCK_JUMP)) {
      listener.found(Finding.CLOCK_JUMP, End.GUEST, correction(LinkState.CLOCK));
    }
    if (diagnosis.blames(Diagnosis.Cause.MOTION)) {
      listener.found(Finding.UNEXPECTED_MOTION, End.GUEST, 0);
    }
    if (diagnosis.blames(Diagnosis.Cause.TURN)) {
      listener.found(Finding.UNEXPECTED_TURN, End.GUEST, 0);
    }
  }

  private double correction(int state) {
    return filter.state(state) - predicted.state(state);
  }

  private double worstRangeError(End end) {
    double worst = 0;
    for (int i = 0; i < AffSample.RECEIVERS; i++) {
      int index = Observation.range(end, i);
      double error = observation.values[index] - filter.expected(index);
      worst = Math.abs(error) > Math.abs(worst) ? error : worst;
    }
    return worst;
  }

  /**
   * A filter that started during an outlier takes sound ranges for outliers ever after. It shows in
   * a clock far beyond the data sheet, or in there being no range left to trust.
   */
  private boolean outliersOutweighFilter() {
    if (outliers < MOST_OUTLIERS) {
      return false;
    }
    double clockSigma =
        spec.host().aff().clockSigma()
            + spec.guest().aff().clockSigma()
            + Math.sqrt(spec.clockWalkVariance(spec.rate().time(epoch.cycle())));
    return Math.abs(filter.state(LinkState.CLOCK)) > Observation.GATE * clockSigma
        || !(observation.hasRanges(End.HOST) || observation.hasRanges(End.GUEST));
  }

  private void reset() {
    listener.found(Finding.RESET, End.GUEST, 0);
    stage = Stage.SEARCHING;
    unexplained = 0;
    outliers = 0;
    carriers.forget();
  }
}
