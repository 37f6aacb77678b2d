package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;

/** The free flyer's GNSS receiver. Its period is in cycles; its errors are for each axis. */
public record GnssSpec(int period, double positionSigma, double velocitySigma) {
  private static final Key<Double> PERIOD =
      Key.of("period_s", Type.positive(3600), "Time between fixes; 1 s by default.");
  private static final Key<Double> POSITION =
      Key.of("position_sigma_m", Type.number(0, 1e4), "Position error.").byDefault(3);
  private static final Key<Double> VELOCITY =
      Key.of("velocity_sigma_mps", Type.number(0, 100), "Velocity error.").byDefault(0.01);
  static final Keys KEYS = Keys.of(PERIOD, POSITION, VELOCITY);

  static GnssSpec read(Section section, boolean ideal, CycleRate rate) {
    return ideal
        ? new GnssSpec(rate.roughly(1), 0, 0)
        : new GnssSpec(
            rate.period(section, PERIOD, 1), section.get(POSITION), section.get(VELOCITY));
  }
}
