package dev.skein.gnc.safety;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;
import java.util.stream.Stream;

/** Changes one craft's demand as little as keeps it clear of every other craft. */
final class SafetyFilter {
  private final double authority;
  private final Barrier[] barriers;
  private final Detour[] detours;
  private final boolean[] avoiding;
  private final HalfSpaces constraints;
  private final Vec3 deliverable = new Vec3();

  /** The authorities are each craft's acceleration in any direction; 0 for the free flyer. */
  SafetyFilter(double[] authorities, int self, double radius, double reaction) {
    int size = authorities.length;
    authority = authorities[self];
    barriers = new Barrier[size];
    for (int other = 0; other < size; other++) {
      double weaker = authorities[other] > 0 ? Math.min(authority, authorities[other]) : authority;
      barriers[other] =
          new Barrier(radius, weaker, reaction, new Vec3(0, self > other ? 1 : -1, 0));
    }
    detours = Stream.generate(Detour::new).limit(size).toArray(Detour[]::new);
    avoiding = new boolean[size];
    constraints = new HalfSpaces(size);
  }

  /** Whether the last demand was changed on account of a craft. */
  boolean isAvoiding(int other) {
    return avoiding[other];
  }

  /** Changes a demand in place if it is not safe, and says whether it did. */
  boolean apply(Encounter[] encounters, Quat bodyToLvlh, Demand demand) {
    // The thrusters cut each body axis off on its own, which can turn a large demand.
    deliverable
        .set(demand.accelerationLvlh)
        .rotateBack(bodyToLvlh)
        .clamp(authority)
        .rotate(bodyToLvlh);

    boolean steers = false;
    boolean trims = false;
    int nearestDetour = -1;
    for (int other = 0; other < encounters.length; other++) {
      avoiding[other] = false;
      if (!encounters[other].known) {
        detours[other].end();
        continue;
      }
      Barrier barrier = barriers[other];
      barrier.assess(encounters[other]);
      boolean pushes = deliverable.dot(barrier.away) < barrier.leastAcceleration;
      boolean kicks = demand.impulseLvlh.dot(barrier.away) < barrier.leastImpulse;
      boolean goesRound =
          demand.translating
              && detours[other].update(barrier, encounters[other].goalLvlh, pushes || kicks);
      if (goesRound && (nearestDetour < 0 || barrier.distance < barriers[nearestDetour].distance)) {
        nearestDetour = other;
      }
      steers |= pushes || goesRound;
      trims |= kicks;
      avoiding[other] = pushes || kicks || goesRound;
    }

    if (steers) {
      if (nearestDetour >= 0) {
        detours[nearestDetour].steer(barriers[nearestDetour], deliverable);
      }
      confine(encounters, false, demand.accelerationLvlh.set(deliverable), authority);
      // What is left of any impulse would spoil the thrust just chosen.
      demand.impulseLvlh.zero();
      demand.translating = false;
    } else if (trims) {
      confine(encounters, true, demand.impulseLvlh, demand.impulseLvlh.norm());
    }
    return steers || trims;
  }

  private void confine(Encounter[] encounters, boolean isImpulse, Vec3 u, double limit) {
    constraints.clear();
    for (int other = 0; other < encounters.length; other++) {
      if (encounters[other].known) {
        Barrier barrier = barriers[other];
        constraints.add(barrier.away, isImpulse ? barrier.leastImpulse : barrier.leastAcceleration);
      }
    }
    constraints.confine(u, limit);
  }
}
