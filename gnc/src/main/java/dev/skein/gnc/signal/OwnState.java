package dev.skein.gnc.signal;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** This craft's state in the formation frame, carried forward to now. Written every cycle. */
public final class OwnState {
  public boolean valid;
  public final Vec3 positionLvlh = new Vec3();
  public final Vec3 velocityLvlh = new Vec3();

  /** The root of the trace of the position's covariance, roughly. */
  public double positionSigma;

  /** Likewise for the velocity; 0 if only the links say. */
  @Internal public double velocitySigma;

  /** The cycle of the newest measurement behind it. */
  public long measuredCycle = -1;

  /** The position at that cycle: the tracker's own reading, or the sum of the links' estimates. */
  public final Vec3 measuredPositionLvlh = new Vec3();

  /** The acceleration by thrust, already commanded, that acts from now to the next cycle. */
  public final Vec3 thrustLvlh = new Vec3();

  /**
   * The change of velocity by thrust, already commanded, from the next cycle until a demand made
   * now acts. It is zero unless {@code delay_cycles} is above 1.
   */
  public final Vec3 laterDeltaVLvlh = new Vec3();

  /** The displacement that that thrust causes by then. */
  public final Vec3 laterDisplacementLvlh = new Vec3();
}
