package dev.skein.sensors.thruster;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SaturationWatch;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;

/** Turns the acceleration and torque asked of the spacecraft into thruster on-times. */
public final class ThrusterDriver extends Component {
  /** The share of the tank at which the propellant is low. */
  private static final double RESERVE = 0.1;

  public final Input<ThrustRequest> request = input("request", ThrustRequest::new);
  public final Input<Vec3> wheelShortfallBody = input("wheelShortfall", Vec3::new);
  public final Input<ThrusterHealth> health = input("health", ThrusterHealth::new);
  public final Output<CommandedThrust> thrust = output("thrust", CommandedThrust::new);

  private final PacketOutput<ThrusterCommand> command;
  private final Channel force = channel("force", "N", "The net force, averaged over a cycle");
  private final Channel deltaV = channel("deltaV", "m/s", "Spent by all units in this run");
  private final Channel mass = channel("mass", "kg", "Less the propellant used in this run");
  private final SaturationWatch saturation =
      new SaturationWatch(
          info("thrusters-saturated", "The demand exceeds the thrusters' authority"));

  private final Event low = warning("propellant-low", "About {0} kg of propellant is left");
  private final Event spent =
      error("propellant-spent", "By the count of all pulses, the tank is empty");

  private final double dryMass;
  private final double reserve;
  private double lastLeft = Double.POSITIVE_INFINITY;
  private final PulseSchedule schedule;
  private final PulseModulator modulator;
  private final ThrustPause pause;
  private final UnseenThrust unseen;
  private final boolean faultless;
  private final ThrustModel model;
  private final PendingThrust pending;
  private final Vec3 forceBody = new Vec3();
  private final Vec3 torqueBody = new Vec3();
  private final Vec3 impulseBody = new Vec3();
  private final Retained spentDeltaV = retainedNumber("deltaV", 0);
  private final Retained massLeft;

  public ThrusterDriver(VehicleSpec vehicle, CycleRate rate) {
    ThrusterSpec spec = vehicle.thrusters();
    command = send(ThrusterCommand.kind(spec.count()));
    dryMass = vehicle.structure().dryMass();
    reserve = RESERVE * (vehicle.mass() - dryMass);
    schedule = new PulseSchedule(spec.count(), spec.leastPulse(), rate.period());
    modulator = new PulseModulator(spec, vehicle.axisLimit(), rate.period(), schedule);
    pause = new ThrustPause(vehicle, rate.period(), modulator);
    unseen = new UnseenThrust(spec, rate.period());
    faultless = vehicle.hardware() == Hardware.IDEAL;
    model = new ThrustModel(vehicle, rate.period());
    pending = new PendingThrust(rate);
    massLeft = retainedNumber("mass", model.mass());
    onRestart(() -> model.resumeAt(massLeft.get()));
  }

  @Override
  protected void step(Cycle cycle) {
    boolean enabled = request.isFresh() && request.latest().enabled;
    if (enabled) {
      modulate(cycle, request.latest(), health.latest());
    } else {
      modulator.reset();
      pause.drop();
    }
    int firing = schedule.take(command.packet().onTimes);
    sendCommand(firing);

    CommandedThrust result = thrust.write();
    result.clear(cycle.number() + cycle.rate().delayCycles());
    model.apply(firing, command.packet().onTimes, result);
    // While they assist, what the thrusters fall short by is what the wheels have already refused.
    if (!request.latest().assistsWheels) {
      result.unbalancedTorqueBody.set(modulator.unbalancedTorque());
    }
    // Ideal units have no errors for a fault to hide in, and no tank.
    if (!faultless) {
      unseen.count(command.packet().onTimes, health.latest(), result);
    }
    gauge(model.mass() - dryMass);
    result.lowOnPropellant = lastLeft <= reserve;
    double acceleration = result.deltaVBody.norm() / cycle.period();
    result.doubtedAcceleration =
        health.latest().doubtedForce / model.mass()
            + (health.latest().unpowered || lastLeft < 0 ? acceleration : 0);

    spentDeltaV.track(spentDeltaV.get() + result.grossDeltaV);
    massLeft.track(model.mass());
    force.set(acceleration * model.mass());
    deltaV.set(spentDeltaV.get());
    mass.set(model.mass());
    pending.exchange(cycle.number(), result);
    result.propellantSpent = lastLeft < 0;
    result.mayPush = enabled && mayPush(request.latest());
  }

  private void gauge(double left) {
    if (left < 0 && lastLeft >= 0) {
      spent.raise();
    } else if (left < reserve && lastLeft >= reserve) {
      low.raise(left);
    }
    lastLeft = left;
  }

  private void modulate(Cycle cycle, ThrustRequest asked, ThrusterHealth units) {
    if (!asked.translating) {
      modulator.dropBurn();
      pause.drop();
    }
    modulator.addBurn(impulseBody.set(asked.deltaVBody).scale(model.mass()));
    forceBody.set(asked.accelerationBody).scale(model.mass());
    torqueBody.set(asked.torqueBody);
    if (asked.assistsWheels) {
      torqueBody.add(wheelShortfallBody.latest());
    }
    // A suspect is tried in any mode, but a unit that is in use only while the craft may push.
    int tested = mayPush(asked) ? units.tested : units.tested & units.excluded;
    pause.apply(units, tested, forceBody);
    schedule.add(tested, units.testPulse);
    if (!modulator.modulate(forceBody, torqueBody, units.excluded, asked.spareWheelTorque)) {
      saturation.hit(cycle);
    }
  }

  /** The keep-out guard pushes with no law translating. */
  private static boolean mayPush(ThrustRequest asked) {
    return asked.translating || asked.accelerationBody.maxAbs() > 0;
  }

  /** A shut valve is repeated in every cycle, in case a frame is lost. Idleness needs no packet. */
  private void sendCommand(int firing) {
    ThrusterCommand packet = command.packet();
    int shutBefore = packet.shutValves;
    // If the monitor has failed, its blank message must not reopen a leaking valve.
    packet.shutValves = health.hasValue() ? health.latest().shut : shutBefore;
    if ((firing | shutBefore | packet.shutValves) != 0) {
      command.send();
    }
  }
}
