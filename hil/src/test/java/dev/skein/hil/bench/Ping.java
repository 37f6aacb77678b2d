package dev.skein.hil.bench;

import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** A crosslink message of a kind that the bench has never heard of. */
public final class Ping extends PeerMessage {
  public static final PacketKind<Ping> KIND = new PacketKind<>(PLUGINS, "ping", "", Ping::new);

  public long sentCycle;

  @Override
  protected void content(Fields fields) {
    sentCycle = fields.i64("sentCycle", sentCycle);
  }
}
