package dev.skein.gnc.actuation;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.thruster.ThrusterHealth;
import dev.skein.sensors.vehicle.Device;

/** Says which thrusters may be used. */
final class ThrusterMonitor extends Component {
  final Input<Isolation> isolation = input("isolation", Isolation::new);
  final Output<ThrusterHealth> health = output("health", ThrusterHealth::new);

  @Override
  protected void step(Cycle cycle) {
    ThrusterHealth result = health.write();
    result.excluded = isolation.latest().units(Device.THRUSTERS);
    result.shut = result.excluded;
  }
}
