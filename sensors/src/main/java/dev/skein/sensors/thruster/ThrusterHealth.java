package dev.skein.sensors.thruster;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** Which thrusters may be used, with a bit for each unit. Written every cycle. */
public final class ThrusterHealth {
  /** The units that allocation must do without. */
  public int excluded;

  /** The units whose latch valves are to be shut. */
  public int shut;

  /** The units that are to start a test pulse in this cycle, excluded or not. */
  public int tested;

  /** The length of that pulse, in s. */
  public double testPulse;

  /** While a fault is being traced, the force that may be unaccounted for, in N; else zero. */
  public double doubtedForce;

  /** True if the units are thought to have no power, which puts all commanded thrust in doubt. */
  public boolean unpowered;

  /** True while the craft must not push, so that the gyro can see a small torque. */
  @Internal public boolean paused;

  /** The units whose torque the gyro can see. */
  @Internal public int visible;

  /** Those of them whose torque stands clear of their own errors, so that a pulse proves them. */
  @Internal public int provable;

  /** The least angular impulse that it surely sees, in N m s. */
  @Internal public double leastSeenImpulse;

  /** The torque that the units in use could not balance, which the wheels should take, in N m. */
  @Internal public final Vec3 unbalancedTorqueBody = new Vec3();
}
