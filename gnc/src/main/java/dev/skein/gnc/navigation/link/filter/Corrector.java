package dev.skein.gnc.navigation.link.filter;

import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.ambiguity.Carriers;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;

/**
 * Updates a link's filter behind a gate, reports what failed the gate, and knows when to give up.
 */
final class Corrector {
  /** Epochs in a row that nothing explains, after which the filter itself must be wrong. */
  private static final int MOST_UNEXPLAINED = 3;

  /** Epochs in a row with outliers, after which they are no passing fault. */
  private static final int MOST_OUTLIERS = 30;

  /** Epochs blamed on a turn, after which no passing attitude error is the cause. */
  private static final int MOST_TURNS = 20;

  /** How much of that count each other epoch takes back. */
  private static final double FORGIVEN = 0.05;

  private static final double GROSS_SIGMAS = 6 * Observation.GATE;

  private final LinkSpec spec;
  private final UnscentedFilter filter;
  private final UnscentedFilter predicted;
  private final MeasurementUpdate update;
  private final Carriers carriers;
  private final SlipSearch slips;
  private final FaultIsolation isolation;
  private final AdaptiveProcessNoise disturbance;
  private final FilterEvent.Listener listener;
  private long correctedCycle;
  private int unexplained;
  private int outliers;
  private double outlierSize;
  private int withoutRanges;
  private double turns;
  private boolean lost;

  Corrector(
      LinkSpec spec,
      UnscentedFilter filter,
      MeasurementUpdate update,
      Carriers carriers,
      FilterEvent.Listener listener) {
    this.spec = spec;
    this.filter = filter;
    this.update = update;
    this.carriers = carriers;
    this.listener = listener;
    predicted = LinkState.newFilter(spec);
    slips = new SlipSearch(spec, update);
    isolation = new FaultIsolation(spec, update, slips);
    disturbance = new AdaptiveProcessNoise(spec.disturbance());
  }

  /** The unmodelled acceleration to allow each craft. */
  double disturbance() {
    return disturbance.get();
  }

  /** Whether the filter has stopped agreeing with the measurements, and must start again. */
  boolean isLost() {
    return lost;
  }

  /**
   * Whether one end's ranges have long been too far off for the link to have started on them. A
   * smaller error may have been there all along, and then the end left out may be the sound one.
   */
  boolean hasGrossOutliers() {
    return hasLastingOutliers()
        && outlierSize > GROSS_SIGMAS * (spec.rangeSigma() + spec.codeMultipath());
  }

  /**
   * Whether the ends have long disagreed on the line of sight, by more than their attitudes can.
   */
  boolean endsKeepDisagreeing() {
    return turns >= MOST_TURNS;
  }

  private boolean hasLastingOutliers() {
    return outliers >= MOST_OUTLIERS;
  }

  /** Call when the filter has started afresh. */
  void begin(long cycle) {
    correctedCycle = cycle;
    unexplained = 0;
    outliers = 0;
    withoutRanges = 0;
    turns = 0;
    lost = false;
  }

  void set(Corrector other) {
    begin(other.correctedCycle);
    disturbance.set(other.disturbance);
  }

  /**
   * Updates the filter and says so, unless the measurements fail the gate and nothing explains why.
   * Ranges that it leaves out are dropped from the observation.
   */
  boolean correct(Epoch epoch, Observation observation) {
    predicted.set(filter);
    double interval = spec.rate().time(epoch.cycle() - correctedCycle);
    if (observation.passesGate(update.innovate(filter, observation))) {
      filter.correct();
      outliers = 0;
      countTurns(false);
      disturbance.learn(predicted, filter);
    } else if (isolation.explain(filter, observation, interval)) {
      filter.correct();
      if (isolation.blames(FaultIsolation.Cause.SLIP)) {
        repairSlips();
      }
      countOutliers(epoch, observation);
      countTurns(isolation.blames(FaultIsolation.Cause.TURN));
      reportInflation();
    } else {
      filter.set(predicted);
      lost = ++unexplained >= MOST_UNEXPLAINED;
      return false;
    }
    boolean ranged = observation.hasRanges(End.HOST) || observation.hasRanges(End.GUEST);
    withoutRanges = ranged ? 0 : withoutRanges + 1;
    lost |= withoutRanges > MOST_OUTLIERS;
    correctedCycle = epoch.cycle();
    unexplained = 0;
    return true;
  }

  private void countTurns(boolean blamed) {
    turns = Math.max(0, Math.min(MOST_TURNS, turns + (blamed ? 1 : -FORGIVEN)));
  }

  private void repairSlips() {
    lost = slips.isInDoubt();
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        double cycles = slips.cycles(end, i);
        if (cycles != 0) {
          carriers.at(end).slip(i, cycles);
          listener.report(FilterEvent.CYCLE_SLIP, end, cycles);
        }
      }
    }
  }

  private void countOutliers(Epoch epoch, Observation observation) {
    boolean anyDropped = false;
    for (End end : End.both()) {
      if (epoch.measuredAt(end) && !observation.hasRanges(end)) {
        anyDropped = true;
        double error = worstRangeError(end, observation);
        outlierSize = Math.abs(error);
        if (outliers == 0) {
          listener.report(FilterEvent.RANGE_OUTLIER, end, outlierSize);
        }
        lost |= hasLastingOutliers() && restoresClock(end, error);
      }
    }
    outliers = anyDropped ? outliers + 1 : 0;
  }

  /**
   * A filter that started while one end's ranges were all off put half of that into its clock, and
   * takes sound ranges for outliers ever after. They show it by bringing the clock back.
   */
  private boolean restoresClock(End end, double rangeError) {
    double clock = filter.state(LinkState.CLOCK);
    double usual = spec.host().aff().clockSigma() + spec.guest().aff().clockSigma();
    return Math.abs(clock) > Observation.GATE * usual
        && Math.abs(clock + end.sign() * rangeError / 2) < Math.abs(clock) / 2;
  }

  private double worstRangeError(End end, Observation observation) {
    double worst = 0;
    for (int i = 0; i < AffSample.RECEIVERS; i++) {
      int index = Observation.range(end, i);
      double error = observation.values[index] - filter.predictedMeasurement(index);
      worst = Math.abs(error) > Math.abs(worst) ? error : worst;
    }
    return worst;
  }

  private void reportInflation() {
    if (isolation.blames(FaultIsolation.Cause.CLOCK_JUMP)) {
      double jump = filter.state(LinkState.CLOCK) - predicted.state(LinkState.CLOCK);
      listener.report(FilterEvent.CLOCK_JUMP, End.GUEST, jump);
    }
    if (isolation.blames(FaultIsolation.Cause.MOTION)) {
      disturbance.noteJump();
      listener.report(FilterEvent.UNEXPECTED_MOTION);
    }
    if (isolation.blames(FaultIsolation.Cause.TURN)) {
      listener.report(FilterEvent.UNEXPECTED_TURN);
    }
  }
}
