package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;

/** Works out what on-times do to the craft, by the data sheet, and keeps count of its mass. */
final class ThrustModel {
  private static final double STANDARD_GRAVITY = 9.80665;

  /**
   * The tank may hold more than it is said to, so the count runs on to this share of the dry mass.
   */
  private static final double LEAST_MASS_SHARE = 0.5;

  private final VehicleSpec vehicle;
  private final ThrusterSpec spec;
  private final double period;
  private final double leastMass;
  private final double leverSigma;
  private final Vec3[] levers;

  /** Each unit's error of torque, as a share of the largest. */
  private final double[] errorShares;

  private double mass;

  ThrustModel(VehicleSpec vehicle, double period) {
    this.vehicle = vehicle;
    this.period = period;
    spec = vehicle.thrusters();
    mass = vehicle.mass();
    leastMass = LEAST_MASS_SHARE * vehicle.structure().dryMass();
    levers = spec.units().stream().map(Thruster::lever).toArray(Vec3[]::new);
    double[] sigmas = spec.units().stream().mapToDouble(spec::leverSigma).toArray();
    leverSigma = Arrays.stream(sigmas).max().orElse(0);
    errorShares = Arrays.stream(sigmas).map(sigma -> sigma > 0 ? sigma / leverSigma : 0).toArray();
  }

  double mass() {
    return mass;
  }

  void resumeAt(double massLeft) {
    mass = massLeft;
  }

  /** Adds the effect of one cycle's firing to a cleared result. */
  void apply(int firing, double[] onTimes, CommandedThrust result) {
    if (firing == 0) {
      return;
    }
    double gross = 0;
    double squares = 0;
    for (int rest = firing; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      Thruster thruster = spec.units().get(unit);
      double impulse = thruster.thrust() * onTimes[unit];
      double timeToAct = period - (spec.pulsed() ? onTimes[unit] : period) / 2;
      Vec3 direction = thruster.direction();
      Vec3 torque = levers[unit];
      result.deltaVBody.addScaled(impulse, direction);
      result.displacementBody.addScaled(impulse * timeToAct, direction);
      result.angularImpulseBody.addScaled(impulse, torque);
      result.meanAngularImpulseBody.addScaled(impulse * timeToAct, torque);
      gross += impulse;
      double error = errorShares[unit] * impulse;
      squares += error * error;
    }
    double burned = gross / (spec.specificImpulse() * STANDARD_GRAVITY);
    double meanMass = Math.max(leastMass, mass - burned / 2);
    mass = Math.max(leastMass, mass - burned);
    result.angularImpulseSigma = leverSigma * Math.sqrt(squares);
    result.angularImpulseTolerance =
        vehicle.torqueTolerance(result.angularImpulseSigma, result.deltaVBody.norm());
    result.deltaVBody.scale(1 / meanMass);
    result.displacementBody.scale(1 / meanMass);
    result.meanAngularImpulseBody.scale(1 / period);
    result.firing = firing;
    result.grossDeltaV = gross / meanMass;
  }
}
