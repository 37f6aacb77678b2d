package dev.skein.sensors.report;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/** A link filter's updated estimate for one epoch: {@code to} minus {@code from}, as written. */
public final class LinkReport implements Packet {
  public static final PacketKind<LinkReport> KIND =
      new PacketKind<>(Apids.REPORTS, "linkReport", "A link filter's estimate", LinkReport::new);

  /** The link's number in {@code LinkGraph.edges}. */
  public int link;

  public long epochCycle;
  public final Vec3 positionLvlh = new Vec3();
  public final Vec3 velocityLvlh = new Vec3();
  public double clock;

  /** Of position and velocity: the lower triangle, row by row. See {@link #index}. */
  public final double[] covariance = new double[21];

  /** Where an element with {@code column <= row} lies in the covariance. */
  public static int index(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  @Override
  public void layout(Fields fields) {
    link = fields.u16("link", link);
    epochCycle = fields.i64("epochCycle", epochCycle);
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
    clock = fields.real("clock", "m", clock);
    fields.reals("covariance", "", covariance);
  }
}
