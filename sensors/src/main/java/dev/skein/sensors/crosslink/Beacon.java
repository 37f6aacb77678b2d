package dev.skein.sensors.crosslink;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;

/** A sign of life, stamped so that the receiver can measure the delay. */
final class Beacon extends PeerMessage {
  static final PacketKind<Beacon> KIND =
      new PacketKind<>(Apids.PEERS, "beacon", "A sign of life", Beacon::new);

  long sentCycle;

  @Override
  protected void content(Fields fields) {
    sentCycle = fields.i64("sentCycle", sentCycle);
  }
}
