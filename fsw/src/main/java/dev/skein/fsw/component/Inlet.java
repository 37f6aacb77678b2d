package dev.skein.fsw.component;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** Decodes the packets of one kind into one component's queue. */
final class Inlet<P extends Packet> {
  final PacketKind<P> kind;
  final QueuedInput<P> port;
  private final QueuedOutput<P> queue;

  Inlet(Declarations owner, PacketKind<P> kind, int capacity) {
    this.kind = kind;
    queue = new QueuedOutput<>(owner, kind.name(), Math.max(1, capacity), kind.factory());
    port = new QueuedInput<>(owner, kind.name());
    port.source = queue;
  }

  void accept(FrameReader reader) {
    if (reader.decode(queue.at(queue.written))) {
      queue.written++;
    } else {
      port.owner.context.health.malformed.raise(kind.name());
    }
  }
}
