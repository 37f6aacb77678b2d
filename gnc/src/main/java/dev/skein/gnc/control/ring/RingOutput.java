package dev.skein.gnc.control.ring;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/**
 * What a craft tells the two beside it: its output Y and Y's rate, and how far the tour has got.
 */
final class RingOutput extends PeerMessage {
  static final PacketKind<RingOutput> KIND =
      new PacketKind<>(
          LAWS + 0x18, "ringOutput", "A craft's position and attitude", RingOutput::new);

  /** The cycle that the output holds for. */
  long cycle;

  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();

  /** The vector part of the quaternion from the body to the formation frame. */
  final Vec3 attitude = new Vec3();

  final Vec3 attitudeRate = new Vec3();

  /** See {@link WaypointSequencer}. */
  int leg;

  int arrivedHops;

  void set(RingOutput other) {
    cycle = other.cycle;
    positionLvlh.set(other.positionLvlh);
    velocityLvlh.set(other.velocityLvlh);
    attitude.set(other.attitude);
    attitudeRate.set(other.attitudeRate);
    leg = other.leg;
    arrivedHops = other.arrivedHops;
  }

  @Override
  protected void content(Fields fields) {
    cycle = fields.i64("cycle", cycle);
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
    fields.vector("attitude", "", attitude);
    fields.vector("attitudeRate", "1/s", attitudeRate);
    leg = fields.u16("leg", leg);
    arrivedHops = fields.u8("arrivedHops", arrivedHops);
  }
}
