package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.ambiguity.Carriers;
import dev.skein.gnc.navigation.link.ambiguity.TurnSolver;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkProcess;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.MultipathProcess;
import dev.skein.gnc.navigation.link.model.Observation;

/** One link's estimator: it acquires, fixes the ambiguities, tracks, and starts again if lost. */
@Internal
public final class LinkFilter {
  private enum Stage {
    SEARCHING,
    ON_RANGES,
    ON_PHASES
  }

  /** In rad. A smaller turn since the fix cannot be what sets the ends at odds. */
  private static final double LEAST_TELLING_TURN = 0.03;

  private final FilterEvent.Listener listener;
  private final Epoch epoch = new Epoch();
  private final LinkSpec spec;
  private final Observation observation = new Observation();
  private final UnscentedFilter filter;
  private final LinkProcess process;
  private final MeasurementUpdate update;
  private final Carriers carriers;
  private final Acquisition acquisition;
  private final Corrector corrector;
  private final EarlySlipDetector slipDetector;
  private final TurnSolver turn;
  private final Vec3 position = new Vec3();
  private final Quat fixedGuestToHost = new Quat();
  private final Quat turnSinceFix = new Quat();
  private final Vec3 angle = new Vec3();
  private Stage stage = Stage.SEARCHING;
  private boolean hasMoved;

  /** It outlasts a reset, and a fix by pseudoranges that were found biased. */
  private boolean needsTurn;

  /** Whether the fix owes nothing to the pseudoranges, which may be biased alike at both ends. */
  private boolean fixedByTurn;

  public LinkFilter(LinkSpec spec, FilterEvent.Listener listener) {
    this.listener = listener;
    filter = LinkState.newFilter(spec);
    process = new LinkProcess(spec);
    update = new MeasurementUpdate(spec, epoch);
    this.spec = spec;
    carriers = new Carriers(spec);
    turn = new TurnSolver(spec);
    acquisition = new Acquisition(spec, update);
    corrector = new Corrector(spec, filter, update, carriers, listener);
    slipDetector = new EarlySlipDetector(spec, update, listener);
  }

  public boolean isTracking() {
    return stage != Stage.SEARCHING;
  }

  public boolean usesPhases() {
    return stage == Stage.ON_PHASES;
  }

  /** Whether only a turn of one of the craft can fix the ambiguities, or settle a doubt on them. */
  public boolean needsTurn() {
    return needsTurn;
  }

  /** Takes over the estimate of another filter of the same link. */
  public void set(LinkFilter other) {
    epoch.set(other.epoch);
    filter.set(other.filter);
    process.set(other.process);
    carriers.set(other.carriers);
    corrector.set(other.corrector);
    stage = other.stage;
    fixedByTurn = other.fixedByTurn;
  }

  /** Moves on to a later epoch, however much later, and uses whatever was measured then. */
  public void step(Epoch next) {
    hasMoved = isTracking();
    if (hasMoved) {
      process.span(epoch, next, filter, corrector.disturbance());
      filter.predict(process, process.noiseRoot);
    }
    epoch.set(next);
    carriers.follow(epoch);
    if (epoch.measuredAt(End.HOST) || epoch.measuredAt(End.GUEST)) {
      measure();
    }
    boolean contradicted = !fixedByTurn && carriers.areContradicted();
    if (isTracking() && (corrector.isLost() || contradicted || !filter.isFinite())) {
      listener.report(FilterEvent.RESET);
      stage = Stage.SEARCHING;
      carriers.relock();
    }
  }

  /** Writes the estimate for the last epoch. The filter must be tracking. */
  public void solve(LinkSolution result) {
    result.set(filter, epoch);
    if (spec.hasMultipath()) {
      result.scaleCovariance(usesPhases() ? 1 : MultipathProcess.SMOOTHNESS_MARGIN);
      result.allowForCurvature();
    }
    for (End end : End.both()) {
      if (hasMoved) {
        process.meanThrustLvlh(end, result.thrustLvlh(end));
      } else {
        result.thrustLvlh(end).zero();
      }
    }
  }

  private void measure() {
    update.setEpoch();
    if (usesPhases() && !carriers.areFixed()) {
      carryOverLock();
    }
    if (stage == Stage.ON_RANGES) {
      update.allowForCurvature(filter);
      if (slipDetector.findsSlip(epoch, filter)) {
        carriers.noteSlip();
        turn.forget();
      }
    }
    slipDetector.disarm();
    carriers.observe(epoch, usesPhases(), observation);
    if (isTracking() && !corrector.correct(epoch, observation)) {
      return;
    }
    carriers.average(epoch, observation);
    judgeNeedForTurn();
    if (needsTurn && fixesByTurn()) {
      listener.report(FilterEvent.AMBIGUITIES_FIXED);
    } else if (!usesPhases() && observation.hasAllRanges()) {
      acquire();
    } else if (stage == Stage.ON_RANGES
        && corrector.hasGrossOutliers()
        && carriers.isEitherFixed()) {
      // The end with the bad ranges can never fix by itself, but will from the other's bearing.
      stage = Stage.ON_PHASES;
      needsTurn = false;
    }
  }

  private boolean bothMeasured() {
    return epoch.measuredAt(End.HOST) && epoch.measuredAt(End.GUEST);
  }

  private void judgeNeedForTurn() {
    if (needsTurn || !bothMeasured()) {
      return;
    }
    if (stage == Stage.ON_RANGES && (!carriers.areFixableByCode() || carriers.waitForFix())) {
      needsTurn = true;
      listener.report(carriers.areFixableByCode() ? FilterEvent.CODE_BIASED : FilterEvent.UNFIXED);
    } else if (usesPhases() && isFixInDoubt()) {
      needsTurn = true;
      listener.report(FilterEvent.FIX_DOUBTED);
    }
  }

  /** Numbers that are wrong alike at both ends stop agreeing once either craft turns. */
  private boolean isFixInDoubt() {
    return fixedByTurn
        ? carriers.areContradicted()
        : carriers.areAmbiguous() && corrector.endsKeepDisagreeing() && hasTurned();
  }

  private boolean hasTurned() {
    turnSinceFix.setRelative(epoch.host.bodyToEci, epoch.guest.bodyToEci);
    turnSinceFix.setRelative(fixedGuestToHost, turnSinceFix);
    return turnSinceFix.toRotationVector(angle).norm() > LEAST_TELLING_TURN;
  }

  private boolean fixesByTurn() {
    if (!bothMeasured() || !turn.add(epoch, LinkState.read(filter, LinkState.POSITION, position))) {
      return false;
    }
    carriers.fix(epoch, turn);
    if (!start(Stage.ON_PHASES)) {
      listener.report(FilterEvent.FIX_REFUSED);
      carriers.retract();
      return false;
    }
    fixedByTurn = true;
    needsTurn = false;
    return true;
  }

  /** After a handover or a short outage, the prediction is good enough to fix the new lock. */
  private void carryOverLock() {
    update.predictMeasurement(filter);
    carriers.resolve(epoch, filter);
    if (carriers.areFixed()) {
      listener.report(FilterEvent.AMBIGUITIES_FIXED);
    } else if (!carriers.isEitherFixed()) {
      stage = Stage.ON_RANGES;
      fixedByTurn = false;
    }
  }

  private void acquire() {
    if (carriers.areFixed() && start(Stage.ON_PHASES)) {
      listener.report(FilterEvent.AMBIGUITIES_FIXED);
    } else if (!isTracking() && !start(Stage.ON_RANGES)) {
      End culprit =
          observation.rangeSpread(End.HOST) > observation.rangeSpread(End.GUEST)
              ? End.HOST
              : End.GUEST;
      double faceDiagonal = spec.vehicle(culprit).structure().longestBaseline();
      listener.report(
          FilterEvent.RANGE_OUTLIER, culprit, observation.rangeSpread(culprit) + faceDiagonal);
    } else {
      if (carriers.areFixed()) {
        listener.report(FilterEvent.FIX_REFUSED);
        carriers.forget();
      }
      slipDetector.note(epoch, filter);
    }
  }

  private boolean start(Stage next) {
    carriers.observe(epoch, next == Stage.ON_PHASES, observation);
    if (!acquisition.start(epoch, observation, filter, isTracking())) {
      return false;
    }
    if (!isTracking()) {
      double distance = LinkState.read(filter, LinkState.POSITION, new Vec3()).norm();
      listener.report(FilterEvent.ACQUIRED, End.GUEST, distance);
    }
    stage = next;
    fixedByTurn = false;
    fixedGuestToHost.setRelative(epoch.host.bodyToEci, epoch.guest.bodyToEci);
    turn.forget();
    process.restart();
    corrector.begin(epoch.cycle());
    return true;
  }
}
