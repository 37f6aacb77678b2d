package dev.skein.hil.bench;

import dev.skein.hil.dynamics.Spacecraft;
import dev.skein.hil.geometry.Vector;
import java.nio.DoubleBuffer;
import java.util.List;

/** One spacecraft's true state at one time. The values are those of {@link #COLUMNS}. */
public record TruthRow(double time, String spacecraft, double[] values) {
  /** The columns of truth.csv after {@code t_s} and {@code spacecraft}. */
  public static final List<String> COLUMNS =
      List.of(
          ("x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,"
                  + "eci_x_m,eci_y_m,eci_z_m,eci_vx_mps,eci_vy_mps,eci_vz_mps,"
                  + "qx,qy,qz,qw,wx_radps,wy_radps,wz_radps,delta_v_mps")
              .split(",", -1));

  static TruthRow of(double time, String name, Spacecraft craft) {
    DoubleBuffer row = DoubleBuffer.allocate(COLUMNS.size());
    put(row, craft.positionLvlh());
    put(row, craft.velocityLvlh());
    put(row, craft.orbit().positionEci());
    put(row, craft.orbit().velocityEci());
    put(row, craft.body().attitude().vector);
    row.put(craft.body().attitude().scalar);
    put(row, craft.body().rateBody());
    return new TruthRow(time, name, row.put(craft.deltaV()).array());
  }

  private static void put(DoubleBuffer row, Vector v) {
    row.put(v.x).put(v.y).put(v.z);
  }
}
