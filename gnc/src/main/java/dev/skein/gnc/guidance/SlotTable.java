package dev.skein.gnc.guidance;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;

/** Every craft's slot. One that a command has moved stands still from then on. */
final class SlotTable implements Slots {
  static final long NEVER_MOVED = -1;

  private final Vec3[] positions;
  private final Vec3[] velocities;
  private final boolean[] drifting;
  private final long[] movedAt;
  private final double meanMotion;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();

  SlotTable(Formation formation, double meanMotion) {
    this.meanMotion = meanMotion;
    int size = formation.size();
    positions = new Vec3[size];
    velocities = new Vec3[size];
    drifting = new boolean[size];
    movedAt = new long[size];
    for (int craft = 0; craft < size; craft++) {
      Member member = formation.member(craft);
      positions[craft] = member.slot().copy();
      velocities[craft] = member.slotVelocity().orElseGet(Vec3::new);
      drifting[craft] = member.slotVelocity().isPresent();
      movedAt[craft] = NEVER_MOVED;
    }
  }

  @Override
  public Slot at(int craft, double time, Slot result) {
    result.positionLvlh.set(positions[craft]);
    if (drifting[craft]) {
      motion
          .over(meanMotion, time)
          .drift(result.positionLvlh, result.velocityLvlh.set(velocities[craft]));
      motion.acceleration(result.positionLvlh, result.velocityLvlh, result.accelerationLvlh);
    } else {
      result.velocityLvlh.zero();
      result.accelerationLvlh.zero();
    }
    return result;
  }

  int size() {
    return positions.length;
  }

  long movedAt(int craft) {
    return movedAt[craft];
  }

  Vec3 movedTo(int craft) {
    return positions[craft];
  }

  void move(int craft, long cycle, Vec3 position) {
    positions[craft].set(position);
    drifting[craft] = false;
    movedAt[craft] = cycle;
  }
}
