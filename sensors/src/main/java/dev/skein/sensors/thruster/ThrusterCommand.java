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
  public final double[] onTimes = new double[ThrusterSpec.COUNT];

  @Override
  public void layout(Fields fields) {
    shutValves = fields.i32("shutValves", shutValves);
    fields.reals("onTime", "s", onTimes);
  }
}
