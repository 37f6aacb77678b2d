package dev.skein.gnc.attitude;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.thruster.CommandedThrust;

/**
 * Euler's equation over the cycle just ended, from the tachometers and the commanded thrust. A gyro
 * gives a cycle's mean rate; this says how the rates at the cycle's two ends differ from that mean.
 */
final class RateModel {
  /** The mean rate less the rate at the start. */
  final Vec3 earlyChangeBody = new Vec3();

  /** The rate at the end less the mean rate. */
  final Vec3 lateChangeBody = new Vec3();

  private final Mat3 inertia;
  private final Mat3 inverseInertia;
  private final double period;
  private final Vec3 lastWheelsBody = new Vec3();
  private final Vec3 momentumBody = new Vec3();
  private final Vec3 steadyImpulseBody = new Vec3();

  RateModel(Mat3 inertia, double period) {
    this.inertia = inertia;
    this.period = period;
    inverseInertia = new Mat3().setInverse(inertia);
  }

  /** Starts afresh from the wheels' momentum, with nothing known of the cycle just ended. */
  void restart(Vec3 wheelsBody) {
    lastWheelsBody.set(wheelsBody);
    earlyChangeBody.zero();
    lateChangeBody.zero();
  }

  void advance(Vec3 rateBody, Vec3 wheelsBody, CommandedThrust thrust) {
    momentumBody
        .set(rateBody)
        .transform(inertia)
        .addScaled(0.5, lastWheelsBody)
        .addScaled(0.5, wheelsBody);
    steadyImpulseBody
        .setDifference(lastWheelsBody, wheelsBody)
        .addCross(-period, rateBody, momentumBody);
    earlyChangeBody
        .set(thrust.meanAngularImpulseBody)
        .addScaled(0.5, steadyImpulseBody)
        .transform(inverseInertia);
    lateChangeBody
        .setDifference(thrust.angularImpulseBody, thrust.meanAngularImpulseBody)
        .addScaled(0.5, steadyImpulseBody)
        .transform(inverseInertia);
    lastWheelsBody.set(wheelsBody);
  }
}
