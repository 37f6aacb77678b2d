package dev.skein.sensors.report;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** Where a craft's law wants it to be at this frame's time. */
public final class TargetReport implements Packet {
  public static final PacketKind<TargetReport> KIND =
      new PacketKind<>(Apids.REPORTS + 1, "target", "The law's target", TargetReport::new);

  public final Vec3 positionLvlh = new Vec3();

  @Override
  public void layout(Fields fields) {
    fields.vector("positionLvlh", "m", positionLvlh);
  }
}
