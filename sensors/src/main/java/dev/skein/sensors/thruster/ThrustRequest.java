package dev.skein.sensors.thruster;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** What is asked of the thrusters for the cycle after this one. Written every cycle. */
public final class ThrustRequest {
  /** False stops every unit, tests included, and drops every remainder. */
  public boolean enabled;

  public final Vec3 accelerationBody = new Vec3();

  /** A change of velocity, asked for once and delivered over as many cycles as it takes. */
  public final Vec3 deltaVBody = new Vec3();

  /** False drops what is left of earlier changes of velocity. */
  public boolean translating;

  public final Vec3 torqueBody = new Vec3();

  /** Whether the thrusters also give the torque that the wheels could not. */
  public boolean assistsWheels;

  /** What the wheels can take about each axis, in N m, if a push cannot be balanced. */
  @Internal public double spareWheelTorque;
}
