package com.example.detumbler;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** All that passes between the computer and its devices. Vectors are in body axes. */
final class Packets {
  static final PacketKind<Field> FIELD =
      new PacketKind<>(Apids.SENSORS, "field", "What the magnetometer reads", Field::new);
  static final PacketKind<Dipole> DIPOLE =
      new PacketKind<>(Apids.ACTUATORS, "dipole", "For the torquers, for one cycle", Dipole::new);

  static final class Field implements Packet {
    final Vec3 body = new Vec3();

    @Override
    public void layout(Fields fields) {
      fields.vector("field", "T", body);
    }
  }

  static final class Dipole implements Packet {
    final Vec3 body = new Vec3();

    @Override
    public void layout(Fields fields) {
      fields.vector("dipole", "A m^2", body);
    }
  }

  private Packets() {}
}
