package dev.skein.gnc.guidance;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** As a {@link SlotMessage}, for a slot that was set drifting. */
final class DriftMessage extends PeerMessage {
  static final PacketKind<DriftMessage> KIND =
      new PacketKind<>(
          GUIDANCE + 1, "slotDrift", "A slot that was set drifting", DriftMessage::new);

  int craft;
  final SlotMove move = new SlotMove();

  @Override
  protected void content(Fields fields) {
    craft = fields.u16("craft", craft);
    move.drifts = true;
    move.cycle = fields.i64("movedCycle", move.cycle);
    fields.vector("position", "m", move.position);
    fields.vector("velocity", "m/s", move.velocity);
    move.meanMotion = fields.real("meanMotion", "rad/s", move.meanMotion);
  }
}
