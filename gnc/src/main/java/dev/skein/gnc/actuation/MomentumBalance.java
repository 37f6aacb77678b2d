package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelArray;
import dev.skein.sensors.wheel.WheelReadings;

/**
 * The angular impulse in each cycle that no command accounts for. The wheels only trade momentum
 * with the body, so what is left over comes from a thruster.
 */
final class MomentumBalance {
  /** Above 3 n^2 / 2 in any Earth orbit, in 1/s2. It bounds the gravity gradient's torque. */
  private static final double GRADIENT = 3e-6;

  /** How far the true inertia may be from the data sheet's, as a share of it. */
  private static final double INERTIA_ERROR = 0.25;

  private static final double SENSOR_SIGMAS = 6;

  // Of a thruster's trial, in s.
  private static final double USUAL_TEST = 0.05;
  private static final double LONGEST_TEST = 10;

  /** A torque stands out if it is this many times an error. */
  private static final double CLEAR = 8;

  /** A trial is judged on half a unit's torque, against the steady errors of twice its time. */
  private static final double LEAST_TRIABLE = 4;

  /** In N m s. */
  final Vec3 residualBody = new Vec3();

  private final Mat3 inertia;
  private final WheelArray wheelAxes;
  private final ThrusterSpec thrusters;
  private final double period;
  private final double largestMoment;
  private final double steadyError;
  private final double gyroNoise;
  private final int visible;
  private final int provable;
  private final Vec3 wheelsBody = new Vec3();
  private final Vec3 lastWheelsBody = new Vec3();
  private final Vec3 momentumBody = new Vec3();
  private final Vec3 lastRateBody = new Vec3();
  private final Vec3 gainedBody = new Vec3();
  private double lastBiasVariance;

  // The gyro gives a mean rate, so part of what happens in each cycle shows only in the next.
  private double lastGained;
  private double lastThrustError;
  private double thrustError;
  private double motionError;
  private double modelError;

  MomentumBalance(VehicleSpec vehicle, double period) {
    this.period = period;
    inertia = vehicle.inertia();
    wheelAxes = new WheelArray(vehicle.wheels().axes());
    thrusters = vehicle.thrusters();
    largestMoment = AttitudeHold.largestMoment(inertia);
    double spread = (3 + INERTIA_ERROR) * largestMoment - inertia.trace();
    double rounding = 1e-6 * vehicle.thrusters().thrust();
    steadyError = (GRADIENT * spread + vehicle.wheels().friction() + rounding) * period;
    gyroNoise = SENSOR_SIGMAS * largestMoment * vehicle.gyro().angleWalk() * Math.sqrt(2 / period);
    visible = findVisibleUnits();
    provable = visible & unitsClearOfTheirErrors(vehicle);
  }

  /** What friction and the gravity gradient may add to each cycle's residual. */
  double steadyError() {
    return steadyError;
  }

  /** The most that the gyro's noise adds to a sum of residuals. It cancels from cycle to cycle. */
  double gyroNoise() {
    return gyroNoise;
  }

  /** How long a unit with this torque must fire to stand out from the gyro's noise. */
  double leastTestPulse(double torque) {
    return Math.max(USUAL_TEST, Math.max(4 * thrusters.leastPulse(), CLEAR * gyroNoise / torque));
  }

  /** A bit for each thruster whose torque stands out from the errors of a craft at rest. */
  int visibleUnits() {
    return visible;
  }

  /** Those of them whose pulse, if it is missing, cannot be put down to their own errors. */
  int provableUnits() {
    return provable;
  }

  private static int unitsClearOfTheirErrors(VehicleSpec vehicle) {
    int units = 0;
    for (int unit = 0; unit < vehicle.thrusters().count(); unit++) {
      Thruster thruster = vehicle.thrusters().units().get(unit);
      double error = vehicle.torqueTolerance(vehicle.thrusters().leverSigma(thruster), 1);
      units |= thruster.lever().norm() > 2 * error ? 1 << unit : 0;
    }
    return units;
  }

  private int findVisibleUnits() {
    int units = 0;
    for (int unit = 0; unit < thrusters.count(); unit++) {
      double torque = thrusters.units().get(unit).torque().norm();
      boolean seen =
          torque * period > LEAST_TRIABLE * steadyError
              && torque * LONGEST_TEST > CLEAR * gyroNoise;
      units |= seen ? 1 << unit : 0;
    }
    return units;
  }

  /** The most that sound hardware otherwise adds to this cycle's residual. */
  double modelError() {
    return modelError;
  }

  /** The part of that which is due to thrust. */
  double thrustError() {
    return thrustError;
  }

  /** The part of that which is due to turning. */
  double motionError() {
    return motionError;
  }

  /** Takes the state at the end of a cycle, and the thrust that was commanded for that cycle. */
  void advance(AttitudeEstimate attitude, WheelReadings wheels, CommandedThrust thrust) {
    Vec3 rateBody = attitude.rateBody;
    residualBody.set(momentumBody).negate().addCross(period / 2, lastRateBody, momentumBody);
    wheelAxes.toBody(wheels.momenta, wheelsBody);
    momentumBody.set(rateBody).transform(inertia).add(wheelsBody);
    residualBody
        .add(momentumBody)
        .addCross(period / 2, rateBody, momentumBody)
        .subtract(thrust.angularImpulseBody);

    double fresh = thrust.angularImpulseTolerance;
    thrustError = Math.max(fresh, lastThrustError);
    lastThrustError = fresh;
    motionError = errorOfMotion(rateBody, thrust);
    modelError = steadyError + motionError + SENSOR_SIGMAS * biasError(attitude) + thrustError;
    lastRateBody.set(rateBody);
    lastWheelsBody.set(wheelsBody);
  }

  /** From a wrong inertia, and from crossing a cycle's turn in one step. */
  private double errorOfMotion(Vec3 rateBody, CommandedThrust thrust) {
    double gained =
        gainedBody.setDifference(lastWheelsBody, wheelsBody).add(thrust.angularImpulseBody).norm();
    double commanded = Math.max(gained, lastGained);
    lastGained = gained;
    // A leak is not commanded, and a torque that only balances one does not turn the body.
    double seen = Math.min(commanded, largestMoment * rateBody.distance(lastRateBody));
    double turn = period * rateBody.norm();
    double spin = largestMoment * rateBody.norm();
    return INERTIA_ERROR * (seen + turn * spin)
        + turn * (commanded + turn * (spin + wheelsBody.norm()) / 4);
  }

  /** When the filter learns of the bias, its rate moves by about the variance that it sheds. */
  private double biasError(AttitudeEstimate attitude) {
    Vec3 variances = attitude.biasVarianceBody;
    double variance = variances.x + variances.y + variances.z;
    double shed = Math.max(0, lastBiasVariance - variance);
    lastBiasVariance = variance;
    return largestMoment * Math.sqrt(shed);
  }
}
