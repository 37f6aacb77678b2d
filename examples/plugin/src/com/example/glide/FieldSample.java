package com.example.glide;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** The magnetometer's packet: all that its model and its driver share. */
final class FieldSample implements Packet {
  static final PacketKind<FieldSample> KIND =
      new PacketKind<>(Apids.SENSORS + 0x80, "magnetometer", "The field", FieldSample::new);

  final Vec3 fieldBody = new Vec3();

  @Override
  public void layout(Fields fields) {
    fields.vector("fieldBody", "T", fieldBody);
  }
}
