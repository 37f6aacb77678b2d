package dev.skein.gnc.control.structure;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Slot;

/** Where a slot rides in the structure, and how it must point (eqs. 4 and 5). */
final class Placeholder {
  final Slot place = new Slot();
  final Quat bodyToLvlh = new Quat();
  final Vec3 rateLvlh = new Vec3();
  final Vec3 angularAccelerationLvlh = new Vec3();

  private final Vec3 arm = new Vec3();
  private final Vec3 armRate = new Vec3();
  private final Vec3 armAcceleration = new Vec3();
  private final Vec3 scratch = new Vec3();

  /** Follows a slot in the structure, which changes evenly to {@code later} over some seconds. */
  void follow(Slot slot, Coordination now, Coordination later, double seconds) {
    bodyToLvlh.set(now.structureToLvlh);
    rateLvlh.set(now.rateLvlh);
    angularAccelerationLvlh.setDifference(later.rateLvlh, rateLvlh).scale(1 / seconds);

    arm.set(slot.positionLvlh).multiply(now.scale).rotate(bodyToLvlh);
    armRate
        .set(slot.positionLvlh)
        .multiply(now.scaleRate)
        .add(scratch.set(slot.velocityLvlh).multiply(now.scale))
        .rotate(bodyToLvlh);
    armAcceleration
        .setDifference(later.scaleRate, now.scaleRate)
        .scale(1 / seconds)
        .multiply(slot.positionLvlh)
        .addScaled(2, scratch.set(slot.velocityLvlh).multiply(now.scaleRate))
        .add(scratch.set(slot.accelerationLvlh).multiply(now.scale))
        .rotate(bodyToLvlh);

    place.positionLvlh.set(now.positionLvlh).add(arm);
    place.velocityLvlh.set(now.velocityLvlh).add(armRate).addCross(1, rateLvlh, arm);
    place
        .accelerationLvlh
        .setDifference(later.velocityLvlh, now.velocityLvlh)
        .scale(1 / seconds)
        .add(armAcceleration)
        .addCross(2, rateLvlh, armRate)
        .addCross(1, angularAccelerationLvlh, arm)
        // The centripetal term, which eq. 5 lacks.
        .addCross(1, rateLvlh, scratch.setCross(rateLvlh, arm));
  }
}
