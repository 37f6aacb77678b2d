package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** The impulse u that the sender has fired. */
final class ImpulseMessage extends PeerMessage {
  static final PacketKind<ImpulseMessage> KIND =
      new PacketKind<>(
          LAWS + 0x31, "lqgFiring", "The impulse that a node fired", ImpulseMessage::new);

  int round;
  final Vec3 impulseLvlh = new Vec3();

  @Override
  protected void content(Fields fields) {
    round = fields.i32("round", round);
    fields.vector("impulseLvlh", "m/s", impulseLvlh);
  }
}
