package dev.skein.gnc.guidance;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** News that a craft's slot was moved. The latest move wins. */
final class SlotMessage extends PeerMessage {
  static final PacketKind<SlotMessage> KIND =
      new PacketKind<>(GUIDANCE, "slotMove", "A slot that was moved", SlotMessage::new);

  int craft;
  long movedCycle;
  final Vec3 positionLvlh = new Vec3();

  @Override
  protected void content(Fields fields) {
    craft = fields.u16("craft", craft);
    movedCycle = fields.i64("movedCycle", movedCycle);
    fields.vector("positionLvlh", "m", positionLvlh);
  }
}
