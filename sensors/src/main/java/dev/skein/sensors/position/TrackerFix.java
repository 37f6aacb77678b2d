package dev.skein.sensors.position;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** This craft's state in the formation frame at this frame's time, from outside metrology. */
public final class TrackerFix implements Packet {
  public static final PacketKind<TrackerFix> KIND =
      new PacketKind<>(Apids.SENSORS + 4, "tracker", "A fix by outside metrology", TrackerFix::new);

  public final Vec3 positionLvlh = new Vec3();

  /** Zero if the tracker does not measure it. */
  public final Vec3 velocityLvlh = new Vec3();

  @Override
  public void layout(Fields fields) {
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
  }
}
