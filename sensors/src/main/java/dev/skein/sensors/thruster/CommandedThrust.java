package dev.skein.sensors.thruster;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/**
 * What the thrusters were really told for one cycle, by their data sheet. Written every cycle.
 * Whatever {@code delay_cycles} is, cycle k writes the thrust that acts from k + 1 to k + 2, so in
 * cycle k a delayed input shows the thrust that is about to act, from k to k + 1.
 */
public final class CommandedThrust {
  /** The cycle at whose time the thrust begins. */
  public long startCycle = -1;

  /** The change of velocity, in m/s. */
  public final Vec3 deltaVBody = new Vec3();

  /** The displacement that it causes by the end of its cycle, in m. */
  public final Vec3 displacementBody = new Vec3();

  /** In N m s. */
  public final Vec3 angularImpulseBody = new Vec3();

  /**
   * The angular impulse so far, averaged over the cycle: half of it, or more if pulses are short.
   */
  public final Vec3 meanAngularImpulseBody = new Vec3();

  /** The error to expect in the angular impulse, from scale and alignment: 1-sigma, in N m s. */
  public double angularImpulseSigma;

  /** The sum over all units of the change of velocity that each gives, which sizes the errors. */
  public double grossDeltaV;

  /** While a thruster fault is suspected, how much acceleration may be unaccounted for, in m/s2. */
  public double doubtedAcceleration;

  /**
   * The change of velocity that has been commanded for the cycles after this one. It is zero unless
   * {@code delay_cycles} is above 1.
   */
  public final Vec3 laterDeltaVBody = new Vec3();

  /** The displacement that that thrust causes by the end of the last of those cycles. */
  public final Vec3 laterDisplacementBody = new Vec3();

  /** The most by which sound units miss the angular impulse, in N m s. */
  @Internal public double angularImpulseTolerance;

  /** A bit for each unit that fires. */
  @Internal public int firing;

  /** The torque beyond what was asked for, which the wheels should take, in N m. */
  @Internal public final Vec3 unbalancedTorqueBody = new Vec3();

  /** True once the count of all pulses says that the tank is empty. It is not delayed. */
  @Internal public boolean propellantSpent;

  /** Whether the craft was allowed to push in the cycle that wrote this. It is not delayed. */
  @Internal public boolean mayPush;

  /** A bit for each unit whose thrust has gone so long unseen that it should be tried. */
  @Internal public int unproven;

  /** Whether thrust could have hidden a leak for so long that it should be paused. */
  @Internal public boolean mayHideLeak;

  /** By the count of all pulses. */
  @Internal public boolean lowOnPropellant;

  /** No thrust, from a cycle on. */
  void clear(long cycle) {
    startCycle = cycle;
    deltaVBody.zero();
    displacementBody.zero();
    angularImpulseBody.zero();
    meanAngularImpulseBody.zero();
    angularImpulseSigma = 0;
    grossDeltaV = 0;
    doubtedAcceleration = 0;
    laterDeltaVBody.zero();
    laterDisplacementBody.zero();
    angularImpulseTolerance = 0;
    firing = 0;
    unproven = 0;
    mayHideLeak = false;
    lowOnPropellant = false;
    unbalancedTorqueBody.zero();
  }

  void set(CommandedThrust other) {
    startCycle = other.startCycle;
    deltaVBody.set(other.deltaVBody);
    displacementBody.set(other.displacementBody);
    angularImpulseBody.set(other.angularImpulseBody);
    meanAngularImpulseBody.set(other.meanAngularImpulseBody);
    angularImpulseSigma = other.angularImpulseSigma;
    grossDeltaV = other.grossDeltaV;
    doubtedAcceleration = other.doubtedAcceleration;
    laterDeltaVBody.set(other.laterDeltaVBody);
    laterDisplacementBody.set(other.laterDisplacementBody);
    angularImpulseTolerance = other.angularImpulseTolerance;
    firing = other.firing;
    unproven = other.unproven;
    mayHideLeak = other.mayHideLeak;
    lowOnPropellant = other.lowOnPropellant;
    unbalancedTorqueBody.set(other.unbalancedTorqueBody);
  }
}
