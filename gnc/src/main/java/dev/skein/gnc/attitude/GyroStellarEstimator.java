package dev.skein.gnc.attitude;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.thruster.ThrustDelay;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelArray;
import dev.skein.sensors.vehicle.WheelSpec;
import dev.skein.sensors.wheel.WheelReadings;

/** Gives the attitude and the rate in every cycle, from whichever sensors spoke in it. */
@Internal
public final class GyroStellarEstimator extends AttitudeEstimator {
  private static final double ARCSECONDS_IN_A_RADIAN = 648_000 / Math.PI;

  private final QueuedInput<WheelReadings> tachometers;
  private final Channel sigma = channel("sigma", "rad", "The root of the covariance's trace");
  private final Channel rate = channel("rate", "rad/s", "The size of the inertial rate");
  private final Channel bias = channel("gyroBias", "rad/s", "The size of the gyro's bias");
  private final Event rejected =
      warning("fix-rejected", "Ignored a star tracker fix that is far from the estimate");
  private final Event biasJumped =
      warning("gyro-bias-jump", "The gyro drifted {0} arcsec from the stars; relearning its bias");

  private final WheelSpec wheels;
  private final WheelArray wheelAxes;
  private final AttitudeFilter filter;
  private final AttitudePropagator propagator;
  private final ThrustDelay thrustDelay = new ThrustDelay();
  private final Vec3 wheelsBody = new Vec3();

  public GyroStellarEstimator(VehicleSpec vehicle, CycleRate cycleRate) {
    wheels = vehicle.wheels();
    wheelAxes = new WheelArray(wheels.axes());
    tachometers = receive(WheelReadings.kind(wheels.count()), 2);
    filter =
        vehicle.hardware() == Hardware.IDEAL
            ? new ExactAttitudeFilter()
            : new KalmanAttitudeFilter(vehicle.gyro(), vehicle.starTracker(), cycleRate);
    propagator = new AttitudePropagator(filter, vehicle, cycleRate.period());
  }

  @Override
  protected void estimate(Cycle cycle, AttitudeEstimate result) {
    for (WheelReadings raw = tachometers.poll(); raw != null; raw = tachometers.poll()) {
      if (raw.isPlausible(wheels)) {
        wheelAxes.toBody(raw.momenta, wheelsBody);
      }
    }
    propagator.advance(
        cycle.number(),
        gyro.isFresh() ? gyro.latest().angleBody : null,
        wheelsBody,
        thrustDelay.advance(cycle.number(), thrust.latest()));

    if (fix.isFresh()) {
      report(filter.correct(fix.latest().bodyToEci));
    }
    result.valid = filter.isStarted();
    result.bodyToEci.set(filter.bodyToEci);
    propagator.rateBody(result.rateBody);
    filter.describeErrors(result);

    sigma.set(Math.sqrt(result.covarianceBody.trace()));
    rate.set(result.rateBody.norm());
    bias.set(filter.biasBody.norm());
  }

  private void report(AttitudeFilter.Outcome outcome) {
    if (outcome == AttitudeFilter.Outcome.REJECTED) {
      rejected.raise();
    } else if (outcome == AttitudeFilter.Outcome.BIAS_JUMPED) {
      biasJumped.raise(Math.rint(filter.correctionBody.norm() * ARCSECONDS_IN_A_RADIAN));
    }
  }
}
