package dev.skein.gnc.safety;

import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.vehicle.VehicleSpec;

/** Whether other craft may count on this one to dodge. */
final class Readiness {
  private final ThrustAllocator allocator;
  private final double wheelTorque;
  private int excluded;
  private boolean pushesEveryWay = true;

  Readiness(VehicleSpec vehicle) {
    allocator = vehicle.thrusters().allocator();
    wheelTorque = ThrustAllocator.WHEEL_SHARE * vehicle.maxTorque();
  }

  boolean canDodge(
      Engagement engagement, OwnState state, ActuatorStatus actuators, CommandedThrust thrust) {
    if (actuators.excludedThrusters != excluded) {
      excluded = actuators.excludedThrusters;
      pushesEveryWay = excluded == 0 || allocator.pushesEveryWay(excluded, wheelTorque);
    }
    return engagement.engaged
        && state.valid
        && pushesEveryWay
        && !actuators.unpowered
        && !thrust.propellantSpent;
  }
}
