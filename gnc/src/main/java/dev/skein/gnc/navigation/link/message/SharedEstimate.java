package dev.skein.gnc.navigation.link.message;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.gnc.signal.LinkEstimate;

/** A host's estimate as the other end of the link uses it: the host minus that craft. */
@Internal
public final class SharedEstimate extends RepeatedMessage<SharedEstimate> {
  public static final PacketKind<SharedEstimate> KIND =
      new PacketKind<>(
          LINK_NAVIGATION + 1, "linkEstimate", "A link's host to its guest", SharedEstimate::new);

  public final LinkEstimate estimate = new LinkEstimate();

  @Override
  protected void content(Fields fields) {
    estimate.valid = fields.flag("valid", estimate.valid);
    estimate.epochCycle = fields.i64("epochCycle", estimate.epochCycle);
    fields.vector("positionLvlh", "m", estimate.positionLvlh);
    fields.vector("velocityLvlh", "m/s", estimate.velocityLvlh);
    estimate.positionSigma = fields.real("positionSigma", "m", estimate.positionSigma);
    estimate.velocitySigma = fields.real("velocitySigma", "m/s", estimate.velocitySigma);
    fields.vector("hostThrustLvlh", "m/s2", estimate.peerThrustLvlh);
  }

  @Override
  void set(SharedEstimate other) {
    estimate.set(other.estimate);
  }
}
