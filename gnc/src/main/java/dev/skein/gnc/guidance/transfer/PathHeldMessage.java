package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** Which of one craft's intents the sender has, so that a neighbour with a later one sends it. */
final class PathHeldMessage extends PeerMessage {
  static final PacketKind<PathHeldMessage> KIND =
      new PacketKind<>(
          GUIDANCE + 9, "pathHeld", "The latest path heard of a craft", PathHeldMessage::new);

  int craft;
  long issued;

  @Override
  protected void content(Fields fields) {
    craft = fields.u16("craft", craft);
    issued = fields.i64("issuedCycle", issued);
  }
}
