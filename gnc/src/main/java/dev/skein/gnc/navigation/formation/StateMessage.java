package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** A craft's state in the formation frame at one cycle. */
final class StateMessage extends PeerMessage {
  static final PacketKind<StateMessage> KIND =
      new PacketKind<>(FORMATION_NAVIGATION + 1, "state", "A craft's own state", StateMessage::new);

  long epochCycle = -1;
  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();
  double sigma;

  StateMessage set(long epoch, Vec3 position, Vec3 velocity, double positionSigma) {
    epochCycle = epoch;
    positionLvlh.set(position);
    velocityLvlh.set(velocity);
    sigma = positionSigma;
    return this;
  }

  StateMessage set(StateMessage other) {
    return set(other.epochCycle, other.positionLvlh, other.velocityLvlh, other.sigma);
  }

  @Override
  protected void content(Fields fields) {
    epochCycle = fields.i64("epochCycle", epochCycle);
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
    sigma = fields.real("sigma", "m", sigma);
  }
}
