package dev.skein.fsw.packet;

import dev.skein.fsw.api.Internal;
import java.util.List;
import java.util.function.Supplier;

/** A kind of packet: its CCSDS application id, its name, and how to make a blank one. */
public record PacketKind<P extends Packet>(
    int apid, String name, String description, Supplier<P> factory) {

  public PacketKind {
    if (apid < 0 || apid >= Apids.COUNT - 1) {
      throw new IllegalArgumentException("Packet " + name + " has no valid APID: " + apid);
    }
  }

  public P create() {
    return factory.get();
  }

  /** The layout, in wire order. Allocates. */
  public List<Field> fields() {
    return Fields.describe(create());
  }

  /** What the values 0, 1, 2 and so on stand for in a field; empty unless it is a choice. */
  @Internal
  public List<String> choices(String field) {
    return Fields.choices(create()).getOrDefault(field, List.of());
  }
}
