package dev.skein.gnc.control.structure;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** One craft's share of the formation's error, for the craft that runs the structure. */
final class ErrorReport extends PeerMessage {
  static final PacketKind<ErrorReport> KIND =
      new PacketKind<>(
          LAWS + 0x29, "structureError", "A craft's squared tracking error", ErrorReport::new);

  double squaredError;

  @Override
  protected void content(Fields fields) {
    squaredError = fields.real("squaredError", "", squaredError);
  }
}
