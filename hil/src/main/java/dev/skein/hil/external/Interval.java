package dev.skein.hil.external;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** The first packet of every request to a real device. */
final class Interval implements Packet {
  static final PacketKind<Interval> KIND =
      new PacketKind<>(Apids.COMMANDS - 1, "interval", "The length of a cycle", Interval::new);

  double period;

  @Override
  public void layout(Fields fields) {
    period = fields.real("period", "s", period);
  }
}
