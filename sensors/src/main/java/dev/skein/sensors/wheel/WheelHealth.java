package dev.skein.sensors.wheel;

import dev.skein.fsw.api.Internal;

/** Which wheels may be used, with a bit for each unit. Written every cycle. */
public final class WheelHealth {
  public int usable = WheelPyramid.ALL;

  /** The units that get the test torque on top of their share, usable or not. */
  public int tested;

  /** In N m. Its sign alternates from unit to unit, so that a test of a whole pyramid cancels. */
  public double testTorque;

  /** True while no wheel answers at all, which is taken for a loss of power to every actuator. */
  public boolean unpowered;

  /** True if the wheels all coasted through the cycle just ended, as when its frame came late. */
  public boolean commandLost;

  /** The one wheel that was driven coasted: either it is dead, or the command was lost. */
  @Internal public boolean commandInDoubt;
}
