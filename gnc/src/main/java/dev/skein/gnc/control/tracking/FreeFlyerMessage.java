package dev.skein.gnc.control.tracking;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** The free flyer's state, where the formation frame does not follow it. */
final class FreeFlyerMessage extends PeerMessage {
  static final PacketKind<FreeFlyerMessage> KIND =
      new PacketKind<>(LAWS + 0x10, "anchor", "Where the free flyer is", FreeFlyerMessage::new);

  double time;
  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();

  void set(double newTime, Vec3 position, Vec3 velocity) {
    time = newTime;
    positionLvlh.set(position);
    velocityLvlh.set(velocity);
  }

  @Override
  protected void content(Fields fields) {
    time = fields.real("time", "s", time);
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
  }
}
