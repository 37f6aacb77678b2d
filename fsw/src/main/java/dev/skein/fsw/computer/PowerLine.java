package dev.skein.fsw.computer;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** The computer's power. A frame without this packet leaves it as it was. */
public final class PowerLine implements Packet {
  public static final PacketKind<PowerLine> KIND =
      new PacketKind<>(Apids.FRAMEWORK + 3, "power", "The computer's power line", PowerLine::new);

  public boolean on = true;

  @Override
  public void layout(Fields fields) {
    on = fields.flag("on", on);
  }
}
