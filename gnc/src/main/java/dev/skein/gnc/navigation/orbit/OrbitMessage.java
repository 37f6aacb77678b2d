package dev.skein.gnc.navigation.orbit;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** The free flyer's orbit at one of its GNSS fixes, passed from craft to craft. */
final class OrbitMessage extends PeerMessage {
  static final PacketKind<OrbitMessage> KIND =
      new PacketKind<>(FORMATION_NAVIGATION, "orbit", "The free flyer's orbit", OrbitMessage::new);

  long epochCycle = -1;
  final Vec3 positionEci = new Vec3();
  final Vec3 velocityEci = new Vec3();
  double angleSigma;

  void set(long epoch, Vec3 position, Vec3 velocity, double sigma) {
    epochCycle = epoch;
    positionEci.set(position);
    velocityEci.set(velocity);
    angleSigma = sigma;
  }

  @Override
  protected void content(Fields fields) {
    epochCycle = fields.i64("epochCycle", epochCycle);
    fields.vector("positionEci", "m", positionEci);
    fields.vector("velocityEci", "m/s", velocityEci);
    angleSigma = fields.real("angleSigma", "rad", angleSigma);
  }
}
