package dev.skein.gnc.control.consensus;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** A craft's sliding observer's guess at its position. */
final class ObserverMessage extends PeerMessage {
  static final PacketKind<ObserverMessage> KIND =
      new PacketKind<>(
          FORMATION_NAVIGATION + 2, "observer", "A sliding observer's guess", ObserverMessage::new);

  final Vec3 positionLvlh = new Vec3();

  @Override
  protected void content(Fields fields) {
    fields.vector("positionLvlh", "m", positionLvlh);
  }
}
