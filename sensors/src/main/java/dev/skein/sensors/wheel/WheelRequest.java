package dev.skein.sensors.wheel;

import dev.skein.fsw.math.Vec3;

/** What is asked of the wheels for the cycle after this one. Written every cycle. */
public final class WheelRequest {
  /** False switches the motors off. */
  public boolean enabled;

  /** The motors' reaction on the body. */
  public final Vec3 torqueBody = new Vec3();
}
