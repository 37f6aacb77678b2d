package dev.skein.hil.bench;

import dev.skein.fsw.math.Vec3;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.report.LinkReport;
import java.util.List;

/**
 * A link's estimate for one epoch, {@code to} minus {@code from}.
 *
 * @param values those of {@link #COLUMNS}
 * @param error the estimated position less the true one: x, y, z
 */
public record NavRow(
    double time, String from, String to, String host, double[] values, double[] error) {
  /** The columns of nav.csv after {@code t_s}, {@code from}, {@code to} and {@code host}. */
  public static final List<String> COLUMNS =
      List.of(
          "x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,clock_m,sigma_x_m,sigma_y_m,sigma_z_m".split(",", -1));

  static NavRow of(Formation formation, int host, LinkReport report, Vector error) {
    LinkGraph.Edge edge = formation.links().edges().get(report.link);
    Vec3 p = report.positionLvlh;
    Vec3 v = report.velocityLvlh;
    double[] values = {
      p.x,
      p.y,
      p.z,
      v.x,
      v.y,
      v.z,
      report.clock,
      sigma(report, 0),
      sigma(report, 1),
      sigma(report, 2)
    };
    return new NavRow(
        formation.rate().time(report.epochCycle),
        formation.member(edge.from()).name(),
        formation.member(edge.to()).name(),
        formation.member(host).name(),
        values,
        new double[] {error.x, error.y, error.z});
  }

  private static double sigma(LinkReport report, int axis) {
    return Math.sqrt(report.covariance[LinkReport.index(axis, axis)]);
  }
}
