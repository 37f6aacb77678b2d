package dev.skein.fsw.component;

import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** Sends packets of one kind: fill {@link #packet}, then {@link #send}, as often as needed. */
public final class PacketOutput<P extends Packet> {
  private final Declarations owner;
  private final PacketKind<P> kind;
  private final P packet;

  PacketOutput(Declarations owner, PacketKind<P> kind) {
    this.owner = owner;
    this.kind = kind;
    packet = kind.create();
  }

  /** This port's one packet, which keeps its contents between sends. */
  public P packet() {
    return packet;
  }

  /** Copies the packet into this cycle's frame. One with a NaN is withheld, with an event. */
  public void send() {
    if (!owner.context.output().addIfFinite(kind, packet)) {
      owner.context.health.notFinite.raise(owner.name);
    }
  }
}
