package dev.skein.gnc.navigation.link.ambiguity;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.sensors.aff.AffSample;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds a link's whole wavelengths from how its phases change as one craft turns against the other.
 *
 * <p>Both ends see the same line of sight. A wrong number is an error of bearing that turns with
 * its craft, so only the right numbers keep the ends agreed throughout a turn. This keeps a view of
 * the link at each step of a turn, whatever caused it, and allocates only then.
 */
@Internal
public final class TurnSolver {
  /** The turn from one view to the next, in rad. */
  private static final double STEP = 0.12;

  /** Two views give the numbers, and a third is the first check on them. */
  private static final int FEWEST_VIEWS = 3;

  private static final int MOST_VIEWS = 10;

  private final LinkSpec spec;
  private final List<TurnFit.View> views = new ArrayList<>();
  private final Quat viewedGuestToHost = new Quat();
  private final Quat turn = new Quat();
  private final Vec3 angle = new Vec3();
  private double[] wholes = new double[TurnFit.AMBIGUITIES];

  public TurnSolver(LinkSpec spec) {
    this.spec = spec;
  }

  public void forget() {
    views.clear();
  }

  /** Takes an epoch that both ends measured, and says whether the numbers are now known. */
  public boolean add(Epoch epoch, Vec3 roughPositionEci) {
    if (!views.isEmpty() && !keptLocks(views.get(0).epoch(), epoch)) {
      forget();
    }
    turn.setRelative(epoch.host.bodyToEci, epoch.guest.bodyToEci);
    if (!views.isEmpty()
        && turn.setRelative(viewedGuestToHost, turn).toRotationVector(angle).norm() < STEP) {
      return false;
    }
    viewedGuestToHost.setRelative(epoch.host.bodyToEci, epoch.guest.bodyToEci);
    if (views.size() == MOST_VIEWS) {
      views.remove(0);
    }
    views.add(TurnFit.View.of(spec, epoch, roughPositionEci));
    if (views.size() < FEWEST_VIEWS) {
      return false;
    }
    TurnFit fit = new TurnFit(spec, views);
    if (!fit.solve()) {
      // Most likely a phase slipped between two views.
      views.subList(0, views.size() - 1).clear();
      return false;
    }
    wholes = fit.rounded();
    return fit.passesFixTest();
  }

  /** Once {@link #add} has said that they are known. */
  double whole(End end, int phase) {
    return wholes[end.ordinal() * AffSample.PHASES + phase];
  }

  private static boolean keptLocks(Epoch first, Epoch last) {
    return first.host.sample.lock == last.host.sample.lock
        && first.guest.sample.lock == last.guest.sample.lock
        && first.guest.thrust.bootCycle == last.guest.thrust.bootCycle;
  }
}
