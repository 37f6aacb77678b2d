package dev.skein.gnc.navigation.link.filter;

import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.navigation.link.model.Observation;
import java.util.EnumSet;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Explains measurements that have failed the gate. Each cause is tried on a copy of the filter, and
 * the one that leaves the least normalised innovation squared (NIS) is adopted, until what remains
 * is within the gate.
 */
final class FaultIsolation {
  /** Where two explain an epoch equally well, the penalties favour the commoner. */
  enum Cause {
    SLIP(0),
    MOTION(6),
    CLOCK_JUMP(12),
    HOST_RANGES(14),
    GUEST_RANGES(14),
    TURN(25),
    ALL_RANGES(50);

    private final double penalty;

    Cause(double penalty) {
      this.penalty = penalty;
    }
  }

  private static final Cause[] CAUSES = Cause.values();
  private static final int MOST_CAUSES_AT_ONCE = 3;
  private static final double LARGEST_CLOCK_JUMP = 1e4;
  private static final double LARGEST_KICK = 3;

  /** In rad. It is kept far too small to hide a slipped wavelength. */
  private static final double LARGEST_TURN = 2e-4;

  /** Motion and turns are tried from this share of their largest size, in steps of ten. */
  private static final double SMALLEST_SHARE = 1e-3;

  private final LinkSpec spec;
  private final MeasurementUpdate update;
  private final SlipSearch slips;
  private final UnscentedFilter trial;
  private final Observation trialObservation = new Observation();
  private final DMatrixRMaj inflation;
  private final Set<Cause> adopted = EnumSet.noneOf(Cause.class);
  private double seconds;

  FaultIsolation(LinkSpec spec, MeasurementUpdate update, SlipSearch slips) {
    this.spec = spec;
    this.update = update;
    this.slips = slips;
    trial = LinkState.newFilter(spec);
    inflation = new DMatrixRMaj(spec.states(), spec.states());
  }

  /**
   * Widens the filter or mends the observation, and says whether that explained it. If so, the
   * filter is ready to correct. If not, neither is fit for use.
   *
   * @param interval the time since the last measurements, in which the cause must have arisen
   */
  boolean explain(UnscentedFilter filter, Observation observation, double interval) {
    seconds = interval;
    adopted.clear();
    slips.search(filter, observation);
    double nis = update.innovate(filter, observation);
    for (int round = 0; round < MOST_CAUSES_AT_ONCE; round++) {
      Cause best = likeliest(filter, observation, nis);
      if (best == null) {
        return false;
      }
      adopted.add(best);
      allow(best, leastShare(best, filter, observation), filter, observation);
      nis = update.innovate(filter, observation);
      if (observation.passesGate(nis)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the last explanation rests on a cause. */
  boolean blames(Cause cause) {
    return adopted.contains(cause);
  }

  private @Nullable Cause likeliest(UnscentedFilter filter, Observation observation, double nis) {
    Cause best = null;
    double least = nis;
    for (Cause cause : CAUSES) {
      double left = blames(cause) ? least : tryOut(cause, 1, filter, observation) + cause.penalty;
      // Rounding alone must not make a cause that changes nothing look like an improvement.
      if (left < least && left < nis - 1) {
        least = left;
        best = cause;
      }
    }
    return best;
  }

  /** So that the filter forgets no more than it must. */
  private double leastShare(Cause cause, UnscentedFilter filter, Observation observation) {
    if (cause != Cause.MOTION && cause != Cause.TURN) {
      return 1;
    }
    double nearlyBest = tryOut(cause, 1, filter, observation) + 2;
    double share = SMALLEST_SHARE;
    while (share < 0.5 && tryOut(cause, share, filter, observation) > nearlyBest) {
      share *= 10;
    }
    return share;
  }

  private double tryOut(
      Cause cause, double share, UnscentedFilter filter, Observation observation) {
    trial.set(filter);
    trialObservation.set(observation);
    allow(cause, share, trial, trialObservation);
    return update.innovate(trial, trialObservation);
  }

  private void allow(Cause cause, double share, UnscentedFilter filter, Observation observation) {
    inflation.zero();
    switch (cause) {
      case SLIP -> slips.repair(observation);
      case CLOCK_JUMP -> inflation.set(LinkState.CLOCK, LinkState.CLOCK, LARGEST_CLOCK_JUMP);
      case MOTION -> {
        double kick = Math.min(LARGEST_KICK, spec.greatestAcceleration() * seconds);
        LinkState.setRandomMotion(inflation, share * kick, seconds);
      }
      case HOST_RANGES -> observation.dropRanges(End.HOST);
      case GUEST_RANGES -> observation.dropRanges(End.GUEST);
      case TURN -> {
        if (spec.states() >= LinkState.FULL) {
          LinkState.setSigma(inflation, LinkState.attitudeError(End.HOST), share * LARGEST_TURN);
          LinkState.setSigma(inflation, LinkState.attitudeError(End.GUEST), share * LARGEST_TURN);
        }
      }
      case ALL_RANGES -> {
        observation.dropRanges(End.HOST);
        observation.dropRanges(End.GUEST);
      }
    }
    filter.inflate(inflation);
  }
}
