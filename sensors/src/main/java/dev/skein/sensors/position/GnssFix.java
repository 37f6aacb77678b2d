package dev.skein.sensors.position;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** The free flyer's state in EME2000 at this frame's time. */
public final class GnssFix implements Packet {
  public static final PacketKind<GnssFix> KIND =
      new PacketKind<>(Apids.SENSORS + 3, "gnss", "An orbit fix", GnssFix::new);

  public final Vec3 positionEci = new Vec3();
  public final Vec3 velocityEci = new Vec3();

  @Override
  public void layout(Fields fields) {
    fields.vector("positionEci", "m", positionEci);
    fields.vector("velocityEci", "m/s", velocityEci);
  }
}
