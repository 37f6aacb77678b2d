package dev.skein.sensors.attitude;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** The attitude at this frame's time. */
public final class StarTrackerFix implements Packet {
  public static final PacketKind<StarTrackerFix> KIND =
      new PacketKind<>(Apids.SENSORS + 1, "starTracker", "An attitude fix", StarTrackerFix::new);

  public final Quat bodyToEci = new Quat();

  @Override
  public void layout(Fields fields) {
    fields.quaternion("bodyToEci", bodyToEci);
  }
}
