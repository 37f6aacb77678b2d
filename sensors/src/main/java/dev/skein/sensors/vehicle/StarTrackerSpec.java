package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;

/** The star tracker. Its boresight is body +x; its period is in cycles, its errors in radians. */
public record StarTrackerSpec(int period, double crossSigma, double boresightSigma) {
  private static final double ARCSECOND = Math.PI / 648_000;
  private static final Key<Double> PERIOD =
      Key.of("period_s", Type.positive(3600), "Time between fixes; 1 s by default.");
  private static final Key<Double> CROSS =
      Key.of("cross_sigma_arcsec", Type.number(0, 3600), "Error across the boresight.")
          .byDefault(5);
  private static final Key<Double> BORESIGHT =
      Key.of("boresight_sigma_arcsec", Type.number(0, 3600), "Error about it.").byDefault(25);
  static final Keys KEYS = Keys.of(PERIOD, CROSS, BORESIGHT);

  static StarTrackerSpec read(Section section, boolean ideal, CycleRate rate) {
    return ideal
        ? new StarTrackerSpec(1, 0, 0)
        : new StarTrackerSpec(
            rate.period(section, PERIOD, 1),
            section.get(CROSS) * ARCSECOND,
            section.get(BORESIGHT) * ARCSECOND);
  }
}
