package dev.skein.fsw.command;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/**
 * A command's place in its sender's order. It stands just before that command in a frame, or alone
 * to give only {@link #settled}.
 */
public final class CommandOrder implements Packet {
  public static final PacketKind<CommandOrder> KIND =
      new PacketKind<>(
          Apids.COMMANDS + 1, "command_order", "The next command's place", CommandOrder::new);

  /** In place of a number: a later command has gone ahead, so this one is only to be rejected. */
  public static final long OVERTAKEN = 0;

  /** In place of a number: it has had its answer, and the ground asks for that again. */
  public static final long ANSWERED = -1;

  /** Chosen at random by each sender on the ground. The bench is 0. */
  public long sender;

  /** From 1, for each sender and computer. */
  public long number;

  /** The sender has had an answer to the command of this number, or has given it up. */
  public long settled;

  @Override
  public void layout(Fields fields) {
    sender = fields.i64("sender", sender);
    number = fields.i64("number", number);
    settled = fields.i64("settled", settled);
  }
}
