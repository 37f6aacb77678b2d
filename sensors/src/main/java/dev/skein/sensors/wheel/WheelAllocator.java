package dev.skein.sensors.wheel;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelArray;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.Arrays;

/** Shares a torque among the wheels, within the limits of each body axis and of each wheel. */
final class WheelAllocator {
  /** Spare wheels idle at this share of their top speed, clear of the friction around zero. */
  private static final double IDLE_SPEED = 0.1;

  private static final double USABLE_SPEED = 0.98;
  private static final double IDLE_SECONDS = 20;
  private static final double IDLE_CYCLES = 10;

  private final WheelSpec spec;
  private final WheelArray wheels;
  private final double maxBodyTorque;
  private final double period;
  private final double idleGain;

  /** The torque on each wheel after friction: last cycle's until it is worked out anew. */
  private final double[] net;

  /** The same for each command that acts before the next can, in no order. */
  private final double[][] pending;

  private int oldest;
  private final double[] coming;
  private final double[] coasting;
  private final Vec3 limitedBody = new Vec3();
  private boolean saturated;

  WheelAllocator(VehicleSpec vehicle, CycleRate rate) {
    period = rate.period();
    wheels = new WheelArray(vehicle.wheels().axes());
    net = new double[wheels.count()];
    coming = new double[wheels.count()];
    coasting = new double[wheels.count()];
    pending = new double[rate.delayCycles()][wheels.count()];
    spec = vehicle.wheels();
    maxBodyTorque = vehicle.maxTorque();
    idleGain = 1 / Math.max(IDLE_SECONDS, IDLE_CYCLES * rate.equivalentPeriod());
  }

  /** Writes the motor torques whose reaction on the body is the one given; false if it is less. */
  boolean allocate(Vec3 reactionBody, double[] momenta, WheelHealth health, double[] torques) {
    int usable = health.usable;
    noteSent();
    for (int unit = 0; unit < net.length; unit++) {
      coming[unit] = momenta[unit];
      for (double[] sent : pending) {
        coming[unit] += sent[unit] * period;
      }
      coasting[unit] = drives(usable, unit) ? 0 : spinDown(momenta[unit]);
    }
    share(wheels.toBody(coasting, limitedBody).add(reactionBody), usable);
    double idling = usable == wheels.all() ? idlingTorque() : 0;
    for (int unit = 0; unit < net.length; unit++) {
      boolean tested = has(health.tested, unit);
      double balanced = wheels.idlePattern(unit) * idling;
      // Adding a zero would turn -0.0 into 0.0, and earlier recordings would no longer replay.
      if (tested) {
        balanced += WheelArray.sign(unit) * health.testTorque;
      }
      if (tested || drives(usable, unit)) {
        torques[unit] = drive(unit, net[unit] + balanced);
      } else {
        torques[unit] = 0;
        net[unit] = coasting[unit];
      }
    }
    return !saturated;
  }

  /** Writes the reaction on the body of the last allocation, and returns it. */
  Vec3 reactionBody(Vec3 result) {
    return wheels.toBody(net, result).negate();
  }

  void switchOff() {
    noteSent();
    Arrays.fill(net, 0);
  }

  private void noteSent() {
    System.arraycopy(net, 0, pending[oldest], 0, net.length);
    oldest = (oldest + 1) % pending.length;
  }

  /** Scales all shares together if one is too much, which keeps the torque's direction. */
  private void share(Vec3 reactionBody, int usable) {
    saturated = reactionBody.maxAbs() > maxBodyTorque;
    limitedBody.set(reactionBody).clamp(maxBodyTorque);
    double largest = spec.maxTorque();
    for (int unit = 0; unit < net.length; unit++) {
      net[unit] = -wheels.share(usable, unit, limitedBody);
      largest = Math.max(largest, Math.abs(net[unit]));
    }
    saturated |= largest > spec.maxTorque();
    for (int unit = 0; saturated && unit < net.length; unit++) {
      net[unit] *= spec.maxTorque() / largest;
    }
  }

  /** The friction on a wheel that is left alone. The others must make up for it. */
  private double spinDown(double momentum) {
    return within(-momentum / (2 * period), spec.friction());
  }

  private double idlingTorque() {
    if (Double.isInfinite(spec.maxMomentum())) {
      return 0;
    }
    double along = 0;
    double square = 0;
    for (int unit = 0; unit < net.length; unit++) {
      along += wheels.idlePattern(unit) * coming[unit];
      square += wheels.idlePattern(unit) * wheels.idlePattern(unit);
    }
    double idle = along / Math.max(1, square);
    return within(idleGain * (IDLE_SPEED * spec.maxMomentum() - idle), spec.maxTorque() / 10);
  }

  /** The motor torque that overcomes friction and leaves the wheel below its top speed. */
  private double drive(int unit, double wanted) {
    double top = USABLE_SPEED * spec.maxMomentum();
    double allowed =
        Math.max((-top - coming[unit]) / period, Math.min((top - coming[unit]) / period, wanted));
    saturated |= allowed != wanted;
    double friction = spec.friction() * Math.signum(coming[unit] + allowed * period / 2);
    double motor = within(allowed + friction, spec.maxTorque());
    net[unit] = motor - friction;
    return motor;
  }

  /** Wheels that do not span the axes are all left alone. */
  private boolean drives(int usable, int unit) {
    return wheels.spans(usable) && has(usable, unit);
  }

  private static boolean has(int set, int unit) {
    return (set >> unit & 1) != 0;
  }

  private static double within(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
