package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** Thrust over a span of time, in nearly one direction. An impulse starts and ends at once. */
@Internal
public final class Burn {
  public double start;
  public double end;

  /** The centroid of the thrust: when one impulse would best stand in for it. */
  public double time;

  public final Vec3 deltaV = new Vec3();

  /** The integral of the thrust's size, in m/s. */
  public double cost;
}
