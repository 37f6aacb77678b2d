package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;

/**
 * The gyro, for each axis.
 *
 * @param angleWalk in rad / sqrt(s)
 * @param biasSigma in rad/s
 * @param biasWalk in rad/s / sqrt(s)
 */
public record GyroSpec(double angleWalk, double biasSigma, double biasWalk) {
  private static final double HOUR = 3600;
  private static final double ROOT_HOUR = 60;
  private static final Key<Double> NOISE =
      Key.of("noise_deg_per_sqrt_h", Type.number(0, 100), "Angle random walk.").byDefault(0.003);
  private static final Key<Double> BIAS =
      Key.of("bias_deg_per_h", Type.number(0, 1e4), "The bias at the start.").byDefault(0.1);
  private static final Key<Double> BIAS_WALK =
      Key.of("bias_walk_deg_per_h_per_sqrt_h", Type.number(0, 1e3), "The bias's random walk.")
          .byDefault(0.01);
  static final Keys KEYS = Keys.of(NOISE, BIAS, BIAS_WALK);

  static GyroSpec read(Section section, boolean ideal) {
    return ideal
        ? new GyroSpec(0, 0, 0)
        : new GyroSpec(
            Math.toRadians(section.get(NOISE)) / ROOT_HOUR,
            Math.toRadians(section.get(BIAS)) / HOUR,
            Math.toRadians(section.get(BIAS_WALK)) / HOUR / ROOT_HOUR);
  }
}
