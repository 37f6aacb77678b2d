package dev.skein.gnc.control.structure;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** The coordination vector: the structure's state in the formation frame. */
final class Coordination extends PeerMessage {
  static final PacketKind<Coordination> KIND =
      new PacketKind<>(
          LAWS + 0x28, "structureCoordination", "The virtual structure's state", Coordination::new);

  /** The cycle that it holds for. */
  long cycle;

  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();
  final Quat structureToLvlh = new Quat();

  /** As seen in the formation frame. */
  final Vec3 rateLvlh = new Vec3();

  final Vec3 scale = new Vec3(1, 1, 1);
  final Vec3 scaleRate = new Vec3();

  /** The formation's error E that slows it at present. */
  double formationError;

  Coordination set(Coordination other) {
    cycle = other.cycle;
    positionLvlh.set(other.positionLvlh);
    velocityLvlh.set(other.velocityLvlh);
    structureToLvlh.set(other.structureToLvlh);
    rateLvlh.set(other.rateLvlh);
    scale.set(other.scale);
    scaleRate.set(other.scaleRate);
    formationError = other.formationError;
    return this;
  }

  @Override
  protected void content(Fields fields) {
    cycle = fields.i64("cycle", cycle);
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
    fields.quaternion("structureToLvlh", structureToLvlh);
    fields.vector("rateLvlh", "rad/s", rateLvlh);
    fields.vector("scale", "", scale);
    fields.vector("scaleRate", "1/s", scaleRate);
    formationError = fields.real("formationError", "", formationError);
  }
}
