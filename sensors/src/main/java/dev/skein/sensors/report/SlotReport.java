package dev.skein.sensors.report;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** A craft's new, fixed slot, sent when a command moves it. The run is scored against it. */
public final class SlotReport implements Packet {
  public static final PacketKind<SlotReport> KIND =
      new PacketKind<>(Apids.REPORTS + 2, "slot", "A slot moved by command", SlotReport::new);

  public final Vec3 positionLvlh = new Vec3();

  @Override
  public void layout(Fields fields) {
    fields.vector("positionLvlh", "m", positionLvlh);
  }
}
