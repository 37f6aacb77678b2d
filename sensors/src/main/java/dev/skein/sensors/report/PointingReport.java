package dev.skein.sensors.report;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.formation.Aim;
import dev.skein.sensors.formation.PointingSpec;

/** A craft's new pointing, sent when a command changes it. The run is scored against it. */
@Internal
public final class PointingReport implements Packet {
  public static final PacketKind<PointingReport> KIND =
      new PacketKind<>(
          Apids.REPORTS + 9, "pointing", "A pointing given by command", PointingReport::new);

  public PointingSpec pointing = PointingSpec.NONE;

  @Override
  public void layout(Fields fields) {
    pointing =
        new PointingSpec(
            layout(fields, "first", pointing.first()), layout(fields, "second", pointing.second()));
  }

  private static Aim layout(Fields fields, String rank, Aim aim) {
    Vec3 axis = aim.axisBody().copy();
    Vec3 direction = aim.directionEci().copy();
    fields.vector(rank + "AxisBody", "", axis);
    Aim.Target target = fields.choice(rank + "Target", aim.target(), Aim.Target.values());
    fields.vector(rank + "DirectionEci", "", direction);
    return new Aim(axis, target, direction, fields.u16(rank + "Craft", aim.craft()));
  }
}
