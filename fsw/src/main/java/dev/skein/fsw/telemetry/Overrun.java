package dev.skein.fsw.telemetry;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/**
 * Something that took too long. A computer's real-time loop adds it to the next input frame, so it
 * is recorded and replays. It never crosses a link, and so is in no dictionary.
 */
@Internal
public final class Overrun implements Packet {
  public static final PacketKind<Overrun> KIND =
      new PacketKind<>(Apids.FRAMEWORK + 5, "overrun", "What took too long", Overrun::new);

  private static final Cause[] CAUSES = Cause.values();

  /** What it was. */
  public enum Cause {
    /** A rate group went over its budget. */
    GROUP,
    /** A whole cycle went over its period. */
    CYCLE,
    /** Deadlines passed with no cycle. */
    SKIPPED
  }

  public Cause cause = Cause.GROUP;

  /** The rate group's number in running order; 0 for the other causes. */
  public int group;

  /** The nanoseconds taken, or the count of cycles skipped. */
  public long amount;

  @Override
  public void layout(Fields fields) {
    cause = fields.choice("cause", cause, CAUSES);
    group = fields.u16("group", group);
    amount = fields.i64("amount", amount);
  }
}
