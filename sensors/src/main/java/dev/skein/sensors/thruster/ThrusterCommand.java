package dev.skein.sensors.thruster;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.vehicle.ThrusterSpec;

/** What the thrusters do in the cycle after this frame's. With no such packet, none fires. */
public final class ThrusterCommand implements Packet {
  public static final PacketKind<ThrusterCommand> KIND =
      new PacketKind<>(Apids.ACTUATORS, "thrusters", "On-times and valves", ThrusterCommand::new);

  /** A bit for each unit whose latch valve is to be shut. Valves stay as last commanded. */
  public int shutValves;

  /** From 0 to one cycle. A full cycle runs on into the next pulse with no gap. */
  public final double[] onTimes;

  /** For the default vehicle. */
  public ThrusterCommand() {
    this(ThrusterSpec.COUNT);
  }

  public ThrusterCommand(int units) {
    onTimes = new double[units];
  }

  /** As {@link #KIND}, for a vehicle with so many units. */
  public static PacketKind<ThrusterCommand> kind(int units) {
    return units == ThrusterSpec.COUNT
        ? KIND
        : new PacketKind<>(
            KIND.apid(), KIND.name(), KIND.description(), () -> new ThrusterCommand(units));
  }

  @Override
  public void layout(Fields fields) {
    shutValves = fields.i32("shutValves", shutValves);
    fields.reals("onTime", "s", onTimes);
  }
}
