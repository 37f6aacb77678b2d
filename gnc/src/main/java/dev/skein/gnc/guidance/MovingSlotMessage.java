package dev.skein.gnc.guidance;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.report.SlotMotion;

/** As a {@link SlotMessage}, for a slot that drifts or orbits. */
final class MovingSlotMessage extends PeerMessage {
  static final PacketKind<MovingSlotMessage> KIND =
      new PacketKind<>(
          GUIDANCE + 1, "slotMotion", "A slot that was set moving", MovingSlotMessage::new);

  int craft;
  long movedCycle;
  final SlotMotion motion = new SlotMotion();

  @Override
  protected void content(Fields fields) {
    craft = fields.u16("craft", craft);
    movedCycle = fields.i64("movedCycle", movedCycle);
    motion.layout(fields);
  }
}
