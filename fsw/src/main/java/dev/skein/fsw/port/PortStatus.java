package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** News of a port, which a host adds to its computer's input so that a replay has it too. */
@Internal
public final class PortStatus implements Packet {
  public static final PacketKind<PortStatus> KIND =
      new PacketKind<>(0x011, "port-status", "News of a device's port", PortStatus::new);

  /** What has happened. The order is the wire's. */
  public enum Change {
    LOST,
    /** Still lost. It is said in every cycle, so that software which restarts knows it. */
    AWAY,
    BACK,
    INPUT_DROPPED,
    OUTPUT_DROPPED
  }

  private static final Change[] CHANGES = Change.values();

  public String device = "";
  public Change change = Change.LOST;

  /** How many were dropped. */
  public long bytes;

  /** Whether a reader stands at an {@code AWAY}. Unlike decoding, it does not allocate. */
  public static boolean isAway(FrameReader packet) {
    int changeAt = packet.dataLength() - Long.BYTES - 1;
    if (changeAt < 0) {
      return false;
    }
    int code = packet.frame().bytes()[packet.dataOffset() + changeAt];
    return code >= 0 && code < CHANGES.length && CHANGES[code] == Change.AWAY;
  }

  @Override
  public void layout(Fields fields) {
    device = fields.text("device", device);
    change = fields.choice("change", change, CHANGES);
    bytes = fields.i64("bytes", bytes);
  }
}
