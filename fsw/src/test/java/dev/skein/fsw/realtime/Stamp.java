package dev.skein.fsw.realtime;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** A packet that says which cycle it was made for. */
final class Stamp implements Packet {
  static final PacketKind<Stamp> SENSED = new PacketKind<>(Apids.SENSORS, "in", "", Stamp::new);
  static final PacketKind<Stamp> ACTED = new PacketKind<>(Apids.ACTUATORS, "out", "", Stamp::new);

  long cycle;

  @Override
  public void layout(Fields fields) {
    cycle = fields.i64("cycle", cycle);
  }
}
