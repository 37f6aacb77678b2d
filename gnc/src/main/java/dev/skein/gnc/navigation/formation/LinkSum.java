package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A craft's state as a neighbour's state less the link to it, both at one epoch. The free flyer is
 * the origin, so each epoch spreads outward from it and can never feed back on itself. Dead
 * reckoning bridges the time that this takes.
 */
final class LinkSum {
  /** A path this much vaguer than the last one is passed over, for a while. */
  private static final double TOLERATED_WORSENING = 3;

  private static final int EPOCHS_BEFORE_ANY_PATH = 3;

  /** The newest state found. */
  final StateMessage solution = new StateMessage();

  private final EpochHistory reckoned;
  private final EpochHistory solved;
  private final LoopClosure closure;
  private final EpochHistory[] links;
  private final EpochHistory[] peers;
  private final long[] newestLink;
  private final long[] newestPeer;
  private final int period;
  private final CycleRate rate;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Vec3 gap = new Vec3();
  private final Vec3 positionShift = new Vec3();
  private final Vec3 velocityShift = new Vec3();

  /** {@code depth} is how many epochs a neighbour's state may trail the present. */
  LinkSum(int neighbours, int depth, int period, CycleRate rate, LoopClosure.Listener misclosed) {
    this.period = period;
    this.rate = rate;
    Supplier<EpochHistory> history = () -> new EpochHistory(depth, period);
    reckoned = history.get();
    solved = history.get();
    closure = new LoopClosure(neighbours, misclosed);
    links = Stream.generate(history).limit(neighbours).toArray(EpochHistory[]::new);
    peers = Stream.generate(history).limit(neighbours).toArray(EpochHistory[]::new);
    newestLink = new long[neighbours];
    newestPeer = new long[neighbours];
    Arrays.fill(newestLink, -1);
    Arrays.fill(newestPeer, -1);
  }

  void noteOwn(long cycle, OwnState own) {
    if (cycle % period == 0) {
      reckoned.put(cycle, own.positionLvlh, own.velocityLvlh, 0);
    }
  }

  /** Says whether the estimate was new. */
  boolean noteLink(int neighbour, LinkEstimate link) {
    if (!link.valid || link.epochCycle <= newestLink[neighbour]) {
      return false;
    }
    newestLink[neighbour] = link.epochCycle;
    links[neighbour].put(link.epochCycle, link.positionLvlh, link.velocityLvlh, link.positionSigma);
    return true;
  }

  void notePeer(int neighbour, StateMessage peer) {
    newestPeer[neighbour] = Math.max(newestPeer[neighbour], peer.epochCycle);
    peers[neighbour].put(peer.epochCycle, peer.positionLvlh, peer.velocityLvlh, peer.sigma);
  }

  /** Corrects the present state by way of one neighbour, if that gives a newer or better one. */
  boolean solve(int neighbour, long now, double meanMotion, OwnState own) {
    long epoch = Math.min(newestLink[neighbour], newestPeer[neighbour]);
    StateMessage link = links[neighbour].find(epoch);
    StateMessage peer = peers[neighbour].find(epoch);
    StateMessage then = reckoned.find(epoch);
    if (link == null || peer == null || then == null) {
      return false;
    }
    double sigma = Math.sqrt(link.sigma * link.sigma + peer.sigma * peer.sigma);
    StateMessage known = solved.find(epoch);
    if (known != null) {
      gap.setDifference(peer.positionLvlh, link.positionLvlh).subtract(known.positionLvlh);
      closure.compare(
          neighbour, epoch, gap.norm(), Math.sqrt(sigma * sigma + known.sigma * known.sigma));
    }
    if (!improves(epoch, sigma)) {
      return false;
    }
    solution.set(epoch, peer.positionLvlh, peer.velocityLvlh, sigma);
    positionShift.setDifference(
        solution.positionLvlh.subtract(link.positionLvlh), then.positionLvlh);
    velocityShift.setDifference(
        solution.velocityLvlh.subtract(link.velocityLvlh), then.velocityLvlh);
    solved.put(epoch, solution.positionLvlh, solution.velocityLvlh, sigma);
    closure.use(neighbour, epoch);
    shiftFrom(epoch, now, meanMotion, own);
    own.positionSigma = sigma;
    own.measuredCycle = epoch;
    own.measuredPositionLvlh.set(solution.positionLvlh);
    return true;
  }

  private boolean improves(long epoch, double sigma) {
    long ahead = epoch - solution.epochCycle;
    if (solution.epochCycle < 0 || ahead >= (long) EPOCHS_BEFORE_ANY_PATH * period) {
      return true;
    }
    return ahead > 0
        ? sigma <= TOLERATED_WORSENING * solution.sigma
        : ahead == 0 && TOLERATED_WORSENING * sigma < solution.sigma;
  }

  /** The correction drifts forward freely, through each later epoch, to the present. */
  private void shiftFrom(long epoch, long now, double meanMotion, OwnState own) {
    for (long cycle = epoch; cycle <= now; cycle += period) {
      StateMessage entry = reckoned.find(cycle);
      if (entry != null) {
        entry.positionLvlh.add(positionShift);
        entry.velocityLvlh.add(velocityShift);
      }
      motion.over(meanMotion, rate.time(Math.min(period, now - cycle)));
      motion.drift(positionShift, velocityShift);
    }
    own.positionLvlh.add(positionShift);
    own.velocityLvlh.add(velocityShift);
  }
}
