package dev.skein.gnc.control.ring;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import org.jspecify.annotations.Nullable;

/**
 * Agrees with the others when to move to the next waypoint. A craft that has arrived counts one
 * more than the least count of those beside it, so a count as large as the ring means that all
 * have. The latest leg that anyone has reached then spreads, to a rebooted craft too.
 */
final class WaypointSequencer {
  private final Formation formation;
  private final int lastLeg;
  private int leg;
  private int arrivedHops;

  WaypointSequencer(Formation formation) {
    this.formation = formation;
    lastLeg =
        formation.members().stream()
            .filter(m -> !m.freeFlying())
            .mapToInt(m -> m.via().size())
            .max()
            .orElse(0);
  }

  /** The number of waypoints passed. */
  int leg() {
    return leg;
  }

  int arrivedHops() {
    return arrivedHops;
  }

  boolean isOnLastLeg() {
    return leg == lastLeg;
  }

  /** Where a craft is bound on this leg; null for its slot. */
  @Nullable Vec3 waypoint(int craft) {
    Member member = formation.member(craft);
    return leg < member.via().size() && !member.freeFlying() ? member.via().get(leg) : null;
  }

  /** Joins a neighbour that is further on. */
  void catchUp(int otherLeg) {
    if (otherLeg > leg && otherLeg <= lastLeg) {
      leg = otherLeg;
      arrivedHops = 0;
    }
  }

  /** Takes this period's count, and moves on if it shows that everyone has arrived. */
  void count(boolean arrived, int leastBeside) {
    arrivedHops = arrived && !isOnLastLeg() ? leastBeside + 1 : 0;
    if (arrivedHops >= formation.size()) {
      catchUp(leg + 1);
    }
  }
}
