package dev.skein.fsw.packet;

/** A mutable, reusable message that can cross a link. */
public interface Packet {
  /**
   * Passes each field through {@code fields} in wire order, and keeps what comes back: {@code count
   * = fields.u16("count", count)}. The fields and their order must not depend on their values.
   */
  void layout(Fields fields);
}
