package dev.skein.sensors.wheel;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.vehicle.WheelSpec;

/** Motor torques for the cycle after this frame's. With no such packet, the motors are off. */
public final class WheelCommand implements Packet {
  public static final PacketKind<WheelCommand> KIND =
      new PacketKind<>(Apids.ACTUATORS + 1, "wheels", "Motor torques", WheelCommand::new);

  /** On each wheel, about its axis. The body feels the opposite. */
  public final double[] torques;

  /** For the default vehicle. */
  public WheelCommand() {
    this(WheelSpec.COUNT);
  }

  public WheelCommand(int units) {
    torques = new double[units];
  }

  /** As {@link #KIND}, for a vehicle with so many units. */
  public static PacketKind<WheelCommand> kind(int units) {
    return units == WheelSpec.COUNT
        ? KIND
        : new PacketKind<>(
            KIND.apid(), KIND.name(), KIND.description(), () -> new WheelCommand(units));
  }

  @Override
  public void layout(Fields fields) {
    fields.reals("torque", "N m", torques);
  }
}
