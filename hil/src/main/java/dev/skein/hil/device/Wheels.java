package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.external.DevicePort;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.vehicle.WheelSpec;
import dev.skein.sensors.wheel.WheelCommand;
import dev.skein.sensors.wheel.WheelReadings;
import org.jspecify.annotations.Nullable;

/** The reaction wheels, with limits on torque and momentum, Coulomb friction and tachometers. */
final class Wheels implements Sensor {
  private final Carrier craft;
  private final WheelSpec spec;
  private final double period;
  private final Vector[] axesBody;
  private final WheelReadings readings;
  private final Vector torqueBody = new Vector();
  private final WheelCommand motors;
  private final double[] momentaWhenAttached;
  private final RealUnits<WheelReadings> real;

  Wheels(Carrier craft, CycleRate rate) {
    this.craft = craft;
    spec = craft.vehicle().wheels();
    period = rate.period();
    int count = spec.count();
    axesBody = spec.axes().stream().map(Vector::of).toArray(Vector[]::new);
    readings = new WheelReadings(count);
    motors = new WheelCommand(count);
    real = new RealUnits<>(WheelReadings.KIND, () -> new WheelReadings(count));
    momentaWhenAttached = new double[count];
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    frame.add(WheelReadings.KIND, readings);
  }

  void attach(DevicePort port) {
    real.add(port);
    System.arraycopy(readings.momenta, 0, momentaWhenAttached, 0, spec.count());
  }

  /** Sets the motors for a cycle, and tells the real wheels. With no command they are off. */
  void command(long cycle, @Nullable WheelCommand command) {
    for (int unit = 0; unit < spec.count(); unit++) {
      double asked = command == null || isUnpowered(cycle, unit) ? 0 : command.torques[unit];
      motors.torques[unit] = limit(asked, spec.maxTorque());
    }
    real.ask(cycle, WheelCommand.KIND, motors);
  }

  /** Runs the wheels through the cycle last commanded. */
  void run() {
    // After a late reply the last readings stand, and the next reply makes up the difference.
    real.await(last -> {});
    torqueBody.clear();
    for (int unit = 0; unit < spec.count(); unit++) {
      double before = readings.momenta[unit];
      WheelReadings realReadings = real.answerOf(unit);
      double after =
          realReadings != null
              ? momentaWhenAttached[unit] + realReadings.momenta[unit]
              : spin(before, motors.torques[unit]);
      readings.momenta[unit] = after;
      torqueBody.plus((after - before) / period, axesBody[unit]);
    }
  }

  double fullest() {
    double largest = 0;
    for (double momentum : readings.momenta) {
      largest = Math.max(largest, Math.abs(momentum));
    }
    return largest;
  }

  /** The mean rate at which the wheels gained momentum in the cycle last run. */
  Vector torqueBody() {
    return torqueBody;
  }

  private boolean isUnpowered(long cycle, int unit) {
    return craft.faults().has(FaultKind.ACTUATORS_OFF, cycle)
        || craft.faults().has(FaultKind.WHEEL_DEAD, cycle, unit, Fault.ANY);
  }

  /** A wheel that comes to rest starts again only if its motor overcomes the friction. */
  private double spin(double momentum, double motor) {
    double net = motor - spec.friction() * Math.signum(momentum);
    double after = momentum + net * period;
    if (after * momentum <= 0) {
      double sinceRest = momentum == 0 ? period : after / net;
      after = (motor - limit(motor, spec.friction())) * sinceRest;
    }
    return limit(after, spec.maxMomentum());
  }

  private static double limit(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }
}
