package dev.skein.sensors.attitude;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** The turn over the cycle that ends at this frame's time. Frame 0 has the starting rate's. */
public final class GyroSample implements Packet {
  public static final PacketKind<GyroSample> KIND =
      new PacketKind<>(Apids.SENSORS + 2, "gyro", "The angle turned in a cycle", GyroSample::new);

  /** A rotation vector: the attitude now is the attitude before times this turn. */
  public final Vec3 angleBody = new Vec3();

  @Override
  public void layout(Fields fields) {
    fields.vector("angleBody", "rad", angleBody);
  }
}
