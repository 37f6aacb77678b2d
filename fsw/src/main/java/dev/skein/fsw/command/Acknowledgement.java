package dev.skein.fsw.command;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** A computer's answer to one command. */
public final class Acknowledgement implements Packet {
  public static final PacketKind<Acknowledgement> KIND =
      new PacketKind<>(
          Apids.FRAMEWORK + 2, "acknowledgement", "The answer to a command", Acknowledgement::new);

  public long id;
  public boolean accepted;
  public String reason = "";

  @Override
  public void layout(Fields fields) {
    id = fields.i64("id", id);
    accepted = fields.flag("accepted", accepted);
    reason = fields.text("reason", reason);
  }
}
