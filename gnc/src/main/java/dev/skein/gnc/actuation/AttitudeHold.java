package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * Turns the body to an attitude in a rotating frame, about the shortest axis. The angle sets a
 * rate, no faster than the wheels can brake from or store, and the rate's error sets the torque.
 */
final class AttitudeHold {
  /** A slew may borrow this share of one wheel's momentum. */
  static final double SLEW_MOMENTUM = 0.4;

  /** The error, in rad, at which the stiffness alone would use all the torque. */
  private static final double LINEAR_ANGLE = Math.toRadians(0.25);

  /** In radians a cycle. With a delay of one and a half cycles, the phase margin is 49 degrees. */
  private static final double MOST_BANDWIDTH = 0.15;

  private static final double BRAKING_SHARE = 0.5;

  private final Mat3 inertia;
  private final double naturalBandwidth;
  private final double braking;
  private final double slewRate;
  private final Vec3 momentumBody = new Vec3();
  private double angleGain;
  private double rateGain;

  AttitudeHold(VehicleSpec vehicle, double period) {
    inertia = vehicle.inertia();
    double largest = largestMoment(inertia);
    double acceleration = vehicle.maxTorque() / largest;
    naturalBandwidth = Math.min(MOST_BANDWIDTH / period, Math.sqrt(acceleration / LINEAR_ANGLE));
    braking = BRAKING_SHARE * acceleration;
    slewRate = SLEW_MOMENTUM * vehicle.wheels().maxMomentum() / largest;
  }

  /** Gershgorin's bound on the largest principal moment, which is exact for a diagonal. */
  static double largestMoment(Mat3 inertia) {
    double largest = 0;
    for (int axis = 0; axis < 3; axis++) {
      Vec3 row = inertia.row(axis);
      largest = Math.max(largest, Math.abs(row.x) + Math.abs(row.y) + Math.abs(row.z));
    }
    return largest;
  }

  /** A bound on the time to turn through an angle and come within a tolerance, as first tuned. */
  double slewSeconds(double angle, double tolerance) {
    return angle / slewRate
        + 2 * Math.sqrt(angle / braking)
        + 2 * StrictMath.log(angle / tolerance) / naturalBandwidth;
  }

  /** Small errors then obey e'' + 2 damping w e' + w^2 e = 0, with w the scaled bandwidth. */
  void tune(double bandwidthScale, double damping) {
    double bandwidth = bandwidthScale * naturalBandwidth;
    rateGain = 2 * damping * bandwidth;
    angleGain = bandwidth / (2 * damping);
  }

  /** Writes how far the rate is from the one that closes an error, given as a rotation vector. */
  Vec3 rateError(Vec3 errorBody, Vec3 relativeRateBody, Vec3 result) {
    double angle = errorBody.norm();
    double closing =
        Math.min(angleGain * angle, Math.min(Math.sqrt(2 * braking * angle), slewRate));
    return result.set(relativeRateBody).addScaled(angle > 0 ? closing / angle : 0, errorBody);
  }

  /** Writes J (a - k rateError) + w x J w, where a keeps the body turning with the frame. */
  Vec3 torque(Vec3 rateErrorBody, Vec3 frameAccelerationBody, Vec3 rateBody, Vec3 result) {
    return result
        .set(frameAccelerationBody)
        .addScaled(-rateGain, rateErrorBody)
        .transform(inertia)
        .addCross(1, rateBody, momentumBody.set(rateBody).transform(inertia));
  }
}
