package dev.skein.gnc.safety;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;

/** Changes one craft's demand as little as keeps it clear of every other craft. */
final class SafetyFilter {
  private final double authority;
  private final Standstill standstill;
  private final ThrustPredictor burn;
  private final StoppingPaths[] paths;
  private final Barrier[] barriers;
  private final Detour[] detours;
  private final boolean[] avoiding;
  private final HalfSpaces constraints;
  private final Vec3 thrust = new Vec3();

  /**
   * The authorities are each craft's acceleration in any direction; 0 for the free flyer. The
   * reaction and the cycle's period are in seconds.
   */
  SafetyFilter(double[] authorities, int self, double radius, double reaction, double period) {
    int size = authorities.length;
    authority = authorities[self];
    standstill = new Standstill(authorities, self);
    burn = new ThrustPredictor(authority, period);
    paths = new StoppingPaths[size];
    barriers = new Barrier[size];
    detours = new Detour[size];
    for (int other = 0; other < size; other++) {
      double weaker = authorities[other] > 0 ? Math.min(authority, authorities[other]) : authority;
      paths[other] = new StoppingPaths(radius, authority, authorities[other], reaction);
      barriers[other] =
          new Barrier(radius, weaker, reaction, new Vec3(0, self > other ? 1 : -1, 0));
      detours[other] = new Detour(self, other);
    }
    avoiding = new boolean[size];
    constraints = new HalfSpaces(2 * size);
  }

  /** Whether the last demand was changed on account of a craft. */
  boolean isAvoiding(int other) {
    return avoiding[other];
  }

  /** For a cycle in which the craft cannot thrust, so that no old impulse is delivered later. */
  void idle() {
    burn.drop();
  }

  /** Changes a demand in place if it is not safe, and says whether it did. */
  boolean apply(Encounter[] encounters, Quat bodyToLvlh, Demand demand) {
    burn.predict(demand, bodyToLvlh, thrust);
    standstill.find(encounters);
    boolean steers = false;
    for (int other = 0; other < encounters.length; other++) {
      avoiding[other] = mustAvoid(other, encounters[other], demand.translating);
      steers |= avoiding[other];
    }
    if (steers) {
      goRound();
      confine(encounters);
    } else if (!burn.isTakenOver()) {
      return false;
    }
    burn.takeOver(demand, thrust);
    return true;
  }

  private boolean mustAvoid(int other, Encounter pair, boolean translating) {
    if (!pair.known) {
      detours[other].end();
      return false;
    }
    Barrier barrier = barriers[other];
    barrier.assess(pair);
    paths[other].assess(pair, standstill);
    boolean blocked =
        thrust.dot(barrier.away) < barrier.leastAcceleration
            || thrust.dot(paths[other].normal) < paths[other].leastAcceleration;
    if (translating) {
      detours[other].update(barrier, pair.goalLvlh, blocked);
    } else {
      detours[other].end();
    }
    return blocked || detours[other].isUnderWay();
  }

  /** Every detour has its say, and the one round the nearest craft has the last. */
  private void goRound() {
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
  }

  /** The stopping paths come first, so that backing away from one craft never endangers another. */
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
    constraints.confine(thrust);
  }
}
