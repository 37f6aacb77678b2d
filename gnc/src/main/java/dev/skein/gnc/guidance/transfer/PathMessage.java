package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** A part of one craft's {@link Intent}. All its parts go in one cycle, so none comes alone. */
final class PathMessage extends PeerMessage {
  static final PacketKind<PathMessage> KIND =
      new PacketKind<>(GUIDANCE + 8, "path", "A part of a craft's planned path", PathMessage::new);
  static final int KNOTS = 4;
  private static final Intent.Kind[] KINDS = Intent.Kind.values();

  int craft;
  long issued;
  long move;
  Intent.Kind kind = Intent.Kind.HOLDS;

  /** The knots of the whole path, and the number of the first here. */
  int count;

  int first;
  final double[] knots = new double[KNOTS * Path.STRIDE];

  @Override
  protected void content(Fields fields) {
    craft = fields.u16("craft", craft);
    issued = fields.i64("issuedCycle", issued);
    move = fields.i64("movedCycle", move);
    kind = fields.choice("kind", kind, KINDS);
    count = fields.u8("count", count);
    first = fields.u8("first", first);
    fields.reals("knots", "", knots);
  }
}
