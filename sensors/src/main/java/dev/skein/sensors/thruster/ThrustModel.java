package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;

/** Works out what on-times do to the craft, by the data sheet, and keeps count of its mass. */
final class ThrustModel {
  private static final double STANDARD_GRAVITY = 9.80665;

  /** No tank is declared, so the count stops at this share of the starting mass. */
  private static final double LEAST_MASS_SHARE = 0.05;

  private final ThrusterSpec spec;
  private final double period;
  private final double leastMass;
  private final double leverSigma;
  private double mass;

  ThrustModel(VehicleSpec vehicle, double period) {
    this.period = period;
    spec = vehicle.thrusters();
    mass = vehicle.mass();
    leastMass = LEAST_MASS_SHARE * mass;
    double scale = spec.scaleSigma() * ThrusterLayout.LEVER;
    double tilt = spec.alignmentSigma() * ThrusterSpec.CUBE_SIDE;
    leverSigma = Math.sqrt(scale * scale + tilt * tilt);
  }

  double mass() {
    return mass;
  }

  void resumeAt(double massLeft) {
    mass = massLeft;
  }

  /** Adds the effect of one cycle's firing to a cleared result. */
  void apply(int firing, double[] onTimes, CommandedThrust result) {
    double gross = 0;
    double squares = 0;
    for (int rest = firing; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      double impulse = spec.thrust() * onTimes[unit];
      double timeToAct = period - (spec.pulsed() ? onTimes[unit] : period) / 2;
      Vec3 direction = ThrusterLayout.directionBody(unit);
      Vec3 torque = ThrusterLayout.torqueBody(unit);
      result.deltaVBody.addScaled(impulse, direction);
      result.displacementBody.addScaled(impulse * timeToAct, direction);
      result.angularImpulseBody.addScaled(impulse, torque);
      result.meanAngularImpulseBody.addScaled(impulse * timeToAct, torque);
      gross += impulse;
      squares += impulse * impulse;
    }
    double burned = gross / (spec.specificImpulse() * STANDARD_GRAVITY);
    double meanMass = Math.max(leastMass, mass - burned / 2);
    mass = Math.max(leastMass, mass - burned);
    result.deltaVBody.scale(1 / meanMass);
    result.displacementBody.scale(1 / meanMass);
    result.meanAngularImpulseBody.scale(1 / period);
    result.angularImpulseSigma = leverSigma * Math.sqrt(squares);
    result.grossDeltaV = gross / meanMass;
  }
}
