package dev.skein.gnc.attitude;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.vehicle.VehicleSpec;
import org.jspecify.annotations.Nullable;

/** Steps a filter from cycle to cycle: on the gyro if it spoke, and else on Euler's equation. */
final class AttitudePropagator {
  /** The rate's error, in rad/s, if no gyro has ever been heard. */
  private static final double UNKNOWN_RATE = 0.05;

  /** The torque that the model misses, as a share of the wheels' limit, in sqrt(s). */
  private static final double UNMODELLED_TORQUE = 3e-4;

  private final AttitudeFilter filter;
  private final RateModel model;
  private final double period;
  private final double inverseInertia;
  private final double wheelAcceleration;
  private final double gyroRateVariance;

  /** Over the last cycle, and at its end. The filter's bias is still in both. */
  private final Vec3 meanRateBody = new Vec3();

  private final Vec3 endRateBody = new Vec3();
  private final Vec3 scratch = new Vec3();
  private long lastCycle = -1;
  private boolean heardGyro;

  AttitudePropagator(AttitudeFilter filter, VehicleSpec vehicle, double period) {
    this.filter = filter;
    this.period = period;
    model = new RateModel(vehicle.inertia(), period);
    inverseInertia = new Mat3().setInverse(vehicle.inertia()).trace() / 3;
    wheelAcceleration = vehicle.maxTorque() * inverseInertia;
    gyroRateVariance = vehicle.gyro().angleWalk() * vehicle.gyro().angleWalk() / period;
  }

  /** Steps to a cycle, with the gyro's turn and the thrust of the cycle that ends there. */
  void advance(long cycle, @Nullable Vec3 turnBody, Vec3 wheelsBody, CommandedThrust thrust) {
    long missed = lastCycle < 0 ? 0 : cycle - lastCycle - 1;
    if (turnBody != null) {
      measure(turnBody);
    }
    if (lastCycle < 0 || (missed > 0 && turnBody != null)) {
      model.restart(wheelsBody);
    } else {
      scratch.setDifference(turnBody == null ? endRateBody : meanRateBody, filter.biasBody);
      model.advance(scratch, wheelsBody, thrust);
    }
    if (turnBody == null) {
      predict(thrust);
    }
    if (missed > 0) {
      bridge(missed * period);
    }
    filter.propagate(meanRateBody, period);
    endRateBody.set(meanRateBody).add(model.lateChangeBody);
    lastCycle = cycle;
  }

  /** Writes the inertial rate at the end of the last cycle, and returns it. */
  Vec3 rateBody(Vec3 result) {
    return result.setDifference(endRateBody, filter.biasBody);
  }

  private void measure(Vec3 turnBody) {
    if (!filter.isOnGyro()) {
      filter.returnToGyro();
    }
    heardGyro = true;
    meanRateBody.set(turnBody).scale(1 / period);
  }

  private void predict(CommandedThrust thrust) {
    if (filter.isOnGyro()) {
      filter.leaveGyro(heardGyro ? gyroRateVariance : UNKNOWN_RATE * UNKNOWN_RATE);
    }
    meanRateBody.set(endRateBody).add(model.earlyChangeBody);
    // A unit's error repeats from pulse to pulse, so it is counted several times over.
    double byThrust = 3 * thrust.angularImpulseSigma * inverseInertia;
    double byRest = UNMODELLED_TORQUE * wheelAcceleration;
    filter.loosen(0, byThrust * byThrust + byRest * byRest * period);
  }

  /** Crosses lost frames at the mean of the rates on either side. */
  private void bridge(double seconds) {
    double rateChange = meanRateBody.distance(endRateBody);
    double angle = seconds * (rateChange / 2 + wheelAcceleration * seconds / 8);
    filter.propagate(scratch.set(meanRateBody).add(endRateBody).scale(0.5), seconds);
    filter.loosen(angle * angle, 0);
  }
}
