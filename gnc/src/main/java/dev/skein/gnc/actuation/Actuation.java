package dev.skein.gnc.actuation;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.thruster.ThrusterDriver;
import dev.skein.sensors.wheel.TachometerDriver;
import dev.skein.sensors.wheel.WheelDriver;

/**
 * The part of a flight computer that leads from a law's demand to the actuators' packets.
 *
 * @deprecated a flight computer is wired in {@code gnc.computer.FlightTopology}
 */
@Deprecated
public final class Actuation {
  private final TachometerDriver tachometers;
  private final WheelMonitor wheelMonitor;
  private final ThrusterMonitor thrusterMonitor;
  private final AttitudeController controller;
  private final MomentumManager manager;
  private final WheelDriver wheels;
  private final ThrusterDriver thrusters;

  public Actuation(Craft craft, Groups groups) {
    RateGroup group = groups.actuation();
    tachometers = group.add(new TachometerDriver(craft.vehicle().wheels()));
    wheelMonitor = group.add(new WheelMonitor(craft.vehicle().wheels(), craft.rate()));
    thrusterMonitor = group.add(new ThrusterMonitor(craft.vehicle(), craft.rate()));
    controller = group.add("attitudeController", new SlewingController(craft));
    manager = group.add(new MomentumManager(craft.vehicle()));
    wheels = group.add(new WheelDriver(craft.vehicle(), craft.rate()));
    thrusters = group.add(new ThrusterDriver(craft.vehicle(), craft.rate()));
  }

  public Output<CommandedThrust> thrust() {
    return thrusters.thrust;
  }

  public Output<ActuatorStatus> status() {
    return manager.status;
  }

  public void connect(Topology.Builder topology, Signals signals) {
    connectMonitors(topology, signals);
    topology
        .connect(signals.demand(), controller.demand)
        .connect(signals.attitude(), controller.attitude)
        .connect(signals.frame(), controller.frame)
        .connect(signals.state(), controller.pointingState)
        .connect(signals.links(), controller.pointingLinks)
        .connect(controller.bodyDemand, manager.demand)
        .connect(signals.attitude(), manager.attitude)
        .connect(tachometers.readings, manager.wheels)
        .connect(wheelMonitor.health, manager.wheelHealth)
        .connect(thrusterMonitor.health, manager.thrusterHealth)
        .connect(manager.wheelRequest, wheels.request)
        .connect(tachometers.readings, wheels.readings)
        .connect(wheelMonitor.health, wheels.health)
        .connect(manager.thrustRequest, thrusters.request)
        .connect(wheels.shortfallBody, thrusters.wheelShortfallBody)
        .connect(thrusterMonitor.health, thrusters.health);
  }

  private void connectMonitors(Topology.Builder topology, Signals signals) {
    topology
        .connect(signals.isolation(), wheelMonitor.isolation)
        .connect(tachometers.readings, wheelMonitor.readings)
        .connectDelayed(wheels.commanded, wheelMonitor.commanded)
        .connect(signals.isolation(), thrusterMonitor.isolation)
        .connect(signals.attitude(), thrusterMonitor.attitude)
        .connect(tachometers.readings, thrusterMonitor.wheels)
        .connect(wheelMonitor.health, thrusterMonitor.wheelHealth)
        .connectDelayed(thrusters.thrust, thrusterMonitor.thrust);
  }
}
