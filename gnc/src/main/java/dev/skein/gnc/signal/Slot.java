package dev.skein.gnc.signal;

import dev.skein.fsw.math.Vec3;

/** Where one craft belongs in the formation. */
public final class Slot {
  public final Vec3 positionLvlh = new Vec3();
  public final Vec3 velocityLvlh = new Vec3();
  public final Vec3 accelerationLvlh = new Vec3();
}
