package dev.skein.gnc.safety;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;

/** Changes one craft's demand as little as keeps it clear of every other craft. */
final class SafetyFilter {
  /** A craft returns to the coast expected of it in about this many reaction times. */
  private static final double RETURN_LAGS = 3;

  private final double authority;
  private final double reaction;
  private final Standstill standstill;
  private final ThrustPredictor burn;
  private final StoppingPaths[] paths;
  private final Barrier[] barriers;
  private final PassiveLimit[] passive;
  private final Detour[] detours;
  private final Sidestep[] sidesteps;
  private final boolean[] avoiding;
  private final HalfSpaces constraints;
  private final Vec3 thrust = new Vec3();

  /**
   * The authorities are each craft's acceleration in any direction; 0 for the free flyer. The
   * reaction and the cycle's period are in seconds.
   */
  SafetyFilter(
      double[] authorities,
      int self,
      double radius,
      double reaction,
      double period,
      PassiveSafety rule) {
    this.reaction = reaction;
    int size = authorities.length;
    authority = authorities[self];
    standstill = new Standstill(authorities, self);
    burn = new ThrustPredictor(authority, period);
    paths = new StoppingPaths[size];
    barriers = new Barrier[size];
    passive = new PassiveLimit[size];
    detours = new Detour[size];
    sidesteps = new Sidestep[size];
    for (int other = 0; other < size; other++) {
      double weaker = authorities[other] > 0 ? Math.min(authority, authorities[other]) : authority;
      paths[other] = new StoppingPaths(radius, authority, authorities[other], reaction);
      barriers[other] =
          new Barrier(radius, weaker, reaction, new Vec3(0, self > other ? 1 : -1, 0));
      passive[other] = new PassiveLimit(rule, authority, reaction, period);
      sidesteps[other] = new Sidestep(rule.seconds(), reaction, period);
      detours[other] = new Detour(self, other);
    }
    avoiding = new boolean[size];
    constraints = new HalfSpaces((2 + DriftClearance.MOST_PASSES) * size);
  }

  /** Whether the last demand was changed on account of a craft. */
  boolean isAvoiding(int other) {
    return avoiding[other];
  }

  /** The least change of velocity that would make a coast unsafe; infinite if none would. */
  double passiveClearance() {
    double least = Double.POSITIVE_INFINITY;
    for (PassiveLimit limit : passive) {
      least = Math.min(least, limit.clearance());
    }
    return least;
  }

  /** For a cycle in which the craft cannot thrust, so that no old impulse is delivered later. */
  void idle() {
    burn.drop();
  }

  /** Changes a demand in place if it is not safe, and says whether it did. */
  boolean apply(Encounter[] encounters, Quat bodyToLvlh, Demand demand) {
    burn.predict(demand, bodyToLvlh, thrust);
    standstill.find(encounters);
    boolean coasts = keepToCoast(encounters);
    boolean steers = coasts;
    for (int other = 0; other < encounters.length; other++) {
      passive[other].lookBeyond(coasts);
      avoiding[other] = mustAvoid(other, encounters[other], demand.translating && !coasts);
      steers |= avoiding[other];
    }
    if (steers) {
      goRound(encounters);
      confine(encounters);
    } else if (!burn.isTakenOver()) {
      return false;
    }
    burn.takeOver(demand, thrust);
    return true;
  }

  /** Sets the law aside if a craft that has lost touch expects this one to coast. */
  private boolean keepToCoast(Encounter[] encounters) {
    for (Encounter pair : encounters) {
      if (pair.expectsCoast) {
        double rate = 1 / (RETURN_LAGS * reaction);
        thrust.set(pair.strayLvlh).scale(-rate * rate).addScaled(-2 * rate, pair.strayRateLvlh);
        return true;
      }
    }
    return false;
  }

  private boolean mustAvoid(int other, Encounter pair, boolean translating) {
    if (!pair.known) {
      passive[other].release();
      endDetours(other);
      return false;
    }
    Barrier barrier = barriers[other];
    barrier.assess(pair);
    paths[other].assess(pair, standstill);
    boolean blocked =
        thrust.dot(barrier.away) < barrier.leastAcceleration
            || thrust.dot(paths[other].normal) < paths[other].leastAcceleration;
    boolean unsafe = passive[other].blocks(pair, barrier.kept, thrust, burn.isImpulsive());
    if (translating) {
      boolean held = unsafe && passive[other].holdsBack(pair, thrust);
      double farSpeed = blocked ? barrier.detourSpeed() : passive[other].detourSpeed();
      detours[other].update(barrier, pair.goalLvlh, blocked || held, farSpeed);
      sidesteps[other].update(pair, barrier.kept, held && passive[other].isSlotSafe());
    } else {
      endDetours(other);
    }
    return blocked || unsafe || detours[other].isUnderWay() || sidesteps[other].isUnderWay();
  }

  private void endDetours(int other) {
    detours[other].end();
    sidesteps[other].end();
  }

  /** Every detour has its say, and the one round the nearest craft has the last. */
  private void goRound(Encounter[] encounters) {
    int nearest = -1;
    for (int other = 0; other < detours.length; other++) {
      if (detours[other].isUnderWay()) {
        detours[other].steer(barriers[other], thrust);
        if (nearest < 0 || barriers[other].distance < barriers[nearest].distance) {
          nearest = other;
        }
      }
    }
    if (nearest >= 0) {
      detours[nearest].steer(barriers[nearest], thrust);
    }
    for (int other = 0; other < sidesteps.length; other++) {
      if (sidesteps[other].isUnderWay()) {
        sidesteps[other].steer(encounters[other], thrust);
      }
    }
  }

  /**
   * The stopping paths come first, so that backing away from one craft never endangers another.
   * Passive safety, which guards against a fault that has not happened, comes last.
   */
  private void confine(Encounter[] encounters) {
    constraints.clear(authority);
    for (int other = 0; other < encounters.length; other++) {
      if (encounters[other].known) {
        constraints.add(paths[other].normal, paths[other].leastAcceleration);
      }
    }
    constraints.settle();
    for (int other = 0; other < encounters.length; other++) {
      if (encounters[other].known) {
        constraints.add(barriers[other].away, barriers[other].leastAcceleration);
      }
    }
    constraints.settle();
    for (int other = 0; other < encounters.length; other++) {
      passive[other].constrain(encounters[other], barriers[other].kept, constraints);
    }
    constraints.confine(thrust);
  }
}
