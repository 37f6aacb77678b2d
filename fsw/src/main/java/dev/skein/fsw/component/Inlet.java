package dev.skein.fsw.component;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes the packets of one kind into one component's queue. */
final class Inlet<P extends Packet> {
  final PacketKind<P> kind;
  final QueuedInput<P> port;
  private final QueuedOutput<P> queue;
  private @Nullable MalformedEvents malformed;

  Inlet(Declarations owner, PacketKind<P> kind, int capacity) {
    this.kind = kind;
    queue = new QueuedOutput<>(owner, kind.name(), Math.max(1, capacity), kind.factory());
    port = new QueuedInput<>(owner, kind.name());
    port.source = queue;
  }

  /** Called once the component has its place in a topology, and before any packet. */
  void start() {
    malformed = new MalformedEvents(port.owner.context.health, kind);
  }

  void accept(FrameReader reader) {
    if (reader.decode(queue.at(queue.written))) {
      queue.written++;
    } else {
      Objects.requireNonNull(malformed).raise(reader);
    }
  }
}
