package dev.skein.fsw.telemetry;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/**
 * How one real-time cycle went, on the computer's own clock. It is measured, so it stays out of the
 * digest and out of a replay's comparison.
 */
public final class CycleTiming implements Packet {
  public static final PacketKind<CycleTiming> KIND =
      new PacketKind<>(
          Apids.FRAMEWORK + 4, "cycle_timing", "How a real-time cycle went", CycleTiming::new);

  /** Whether the cycle's own input frame had come when it began. */
  public boolean inputFresh;

  /** How many cycles were skipped just before this one. */
  public long skipped;

  /** From the deadline to waking. */
  public long latenessNanos;

  /** From waking to the end of the last component. */
  public long executionNanos;

  /** From the input's arrival to the end of the last component; 0 with no input. */
  public long heldNanos;

  @Override
  public void layout(Fields fields) {
    inputFresh = fields.flag("input_fresh", inputFresh);
    skipped = fields.i64("skipped", skipped);
    latenessNanos = fields.i64("lateness_ns", latenessNanos);
    executionNanos = fields.i64("execution_ns", executionNanos);
    heldNanos = fields.i64("held_ns", heldNanos);
  }
}
