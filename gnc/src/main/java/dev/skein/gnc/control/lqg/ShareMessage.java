package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** Alpha: what the sender's measurements add to the receiver's impulse. */
final class ShareMessage extends PeerMessage {
  static final PacketKind<ShareMessage> KIND =
      new PacketKind<>(
          LAWS + 0x30, "lqgShare", "One node's part of another's impulse", ShareMessage::new);

  int round;

  /** The sender's filter: the round in which it started, and its mean motion in nrad/s. */
  int firstRound;

  int meanMotion;
  final Vec3 impulseLvlh = new Vec3();

  @Override
  protected void content(Fields fields) {
    round = fields.i32("round", round);
    firstRound = fields.i32("firstRound", firstRound);
    meanMotion = fields.i32("meanMotion", meanMotion);
    fields.vector("impulseLvlh", "m/s", impulseLvlh);
  }
}
