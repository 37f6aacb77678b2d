package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * What all the guards mean by stopped: at rest beside the free flyer, or with none, moving with the
 * formation's mean, in which a craft counts for more the less thrust it has. The drift of the slots
 * is not counted as motion.
 */
final class Standstill {
  /** This craft's velocity, less that of standing still. */
  final Vec3 velocityLvlh = new Vec3();

  /** What the orbit adds to the rate of that. */
  final Vec3 freeAccelerationLvlh = new Vec3();

  private final double[] authorities;
  private final int self;

  Standstill(double[] authorities, int self) {
    this.authorities = authorities.clone();
    this.self = self;
  }

  void find(Encounter[] encounters) {
    velocityLvlh.zero();
    freeAccelerationLvlh.zero();
    if (authorities[0] == 0 && encounters[0].known) {
      add(encounters[0], 1);
      return;
    }
    double total = 1 / authorities[self];
    for (int other = 0; other < encounters.length; other++) {
      if (encounters[other].known && encounters[other].shared) {
        add(encounters[other], 1 / authorities[other]);
        total += 1 / authorities[other];
      }
    }
    velocityLvlh.scale(1 / total);
    freeAccelerationLvlh.scale(1 / total);
  }

  private void add(Encounter pair, double weight) {
    velocityLvlh.addScaled(weight, pair.velocityLvlh).addScaled(-weight, pair.slotVelocityLvlh);
    freeAccelerationLvlh.addScaled(weight, pair.freeAccelerationLvlh);
  }
}
