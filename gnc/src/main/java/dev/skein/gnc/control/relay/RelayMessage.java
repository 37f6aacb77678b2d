package dev.skein.gnc.control.relay;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** What a craft passes to the one behind it. */
final class RelayMessage extends PeerMessage {
  static final PacketKind<RelayMessage> KIND =
      new PacketKind<>(
          LAWS + 0x20, "relayBaton", "The control passed down a chain", RelayMessage::new);

  /** The sum of the terms of every gap up to the sender's. */
  final Vec3 controlLvlh = new Vec3();

  /** The sender's position less its slot. */
  final Vec3 errorLvlh = new Vec3();

  final Vec3 errorRateLvlh = new Vec3();

  void set(RelayMessage other) {
    controlLvlh.set(other.controlLvlh);
    errorLvlh.set(other.errorLvlh);
    errorRateLvlh.set(other.errorRateLvlh);
  }

  void clear() {
    controlLvlh.zero();
    errorLvlh.zero();
    errorRateLvlh.zero();
  }

  @Override
  protected void content(Fields fields) {
    fields.vector("controlLvlh", "m/s2", controlLvlh);
    fields.vector("errorLvlh", "m", errorLvlh);
    fields.vector("errorRateLvlh", "m/s", errorRateLvlh);
  }
}
