package dev.skein.sensors.report;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/**
 * A craft's new slot, which drifts from the cycle of this report, in the slots' axes. The run is
 * scored against it.
 */
@Internal
public final class DriftReport implements Packet {
  public static final PacketKind<DriftReport> KIND =
      new PacketKind<>(
          Apids.REPORTS + 8, "driftingSlot", "A slot set drifting by command", DriftReport::new);

  public final Vec3 position = new Vec3();
  public final Vec3 velocity = new Vec3();

  /** Of the Clohessy-Wiltshire equations; 0 gives a straight line. */
  public double meanMotion;

  @Override
  public void layout(Fields fields) {
    fields.vector("position", "m", position);
    fields.vector("velocity", "m/s", velocity);
    meanMotion = fields.real("meanMotion", "rad/s", meanMotion);
  }
}
