package dev.skein.gnc.actuation;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.wheel.WheelHealth;
import dev.skein.sensors.wheel.WheelPyramid;

/** Says which wheels may be used. */
final class WheelMonitor extends Component {
  final Input<Isolation> isolation = input("isolation", Isolation::new);
  final Output<WheelHealth> health = output("health", WheelHealth::new);

  @Override
  protected void step(Cycle cycle) {
    health.write().usable = WheelPyramid.ALL & ~isolation.latest().units(Device.WHEELS);
  }
}
