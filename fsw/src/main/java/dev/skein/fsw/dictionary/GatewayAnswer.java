package dev.skein.fsw.dictionary;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** What became of a ground system's command, which knows it by its count and not by its id. */
@Internal
public final class GatewayAnswer implements Packet {
  public static final PacketKind<GatewayAnswer> KIND =
      new PacketKind<>(
          Apids.GATEWAY_ANSWER, "gateway_answer", "What became of a command", GatewayAnswer::new);

  /** A command that is unanswered when its run ends may have run. */
  public enum Result {
    ACCEPTED,
    REJECTED,
    UNANSWERED
  }

  /** From the command's CCSDS header. */
  public int sequenceCount;

  public Result result = Result.UNANSWERED;
  public String reason = "";

  @Override
  public void layout(Fields fields) {
    sequenceCount = fields.i32("sequenceCount", sequenceCount);
    result = fields.choice("result", result, Result.values());
    reason = fields.text("reason", reason);
  }
}
