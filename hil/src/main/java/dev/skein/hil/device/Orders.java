package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.sensors.wheel.WheelCommand;
import org.jspecify.annotations.Nullable;

/** What one actuator frame asks of the thrusters and wheels. */
final class Orders {
  private final ThrusterCommand thrusters = new ThrusterCommand();
  private final WheelCommand wheels = new WheelCommand();
  private long thrustersCycle = -1;
  private long wheelsCycle = -1;

  /**
   * Keeps the packet that a reader stands at, if it is a sound command, to act in a cycle. False if
   * it is for neither.
   */
  boolean take(FrameReader packet, long actingCycle) {
    if (packet.apid() == ThrusterCommand.KIND.apid()) {
      thrustersCycle = packet.decode(thrusters) ? actingCycle : -1;
    } else if (packet.apid() == WheelCommand.KIND.apid()) {
      wheelsCycle = packet.decode(wheels) ? actingCycle : -1;
    } else {
      return false;
    }
    return true;
  }

  @Nullable ThrusterCommand forThrusters(long cycle) {
    return thrustersCycle == cycle ? thrusters : null;
  }

  @Nullable WheelCommand forWheels(long cycle) {
    return wheelsCycle == cycle ? wheels : null;
  }
}
