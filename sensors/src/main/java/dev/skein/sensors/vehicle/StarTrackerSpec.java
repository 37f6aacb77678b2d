package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;

/**
 * The star tracker. Its boresight is body +x; its period is in cycles, its angles in radians.
 *
 * @param sunExclusion it gives no fix with the Sun this near to its boresight
 * @param earthExclusion nor with the Earth's limb this near; 0 for a tracker that is never blinded
 */
public record StarTrackerSpec(
    int period,
    double crossSigma,
    double boresightSigma,
    double sunExclusion,
    double earthExclusion) {
  private static final double ARCSECOND = Math.PI / 648_000;
  private static final Key<Double> PERIOD =
      Key.of("period_s", Type.positive(3600), "Time between fixes; 1 s by default.");
  private static final Key<Double> CROSS =
      Key.of("cross_sigma_arcsec", Type.number(0, 3600), "Error across the boresight.")
          .byDefault(5);
  private static final Key<Double> BORESIGHT =
      Key.of("boresight_sigma_arcsec", Type.number(0, 3600), "Error about it.").byDefault(25);
  private static final Type<Double> EXCLUSION = Type.number(0, 90).map(Math::toRadians);
  private static final Key<Double> SUN =
      Key.of(
          "sun_exclusion_deg",
          EXCLUSION,
          "No fix with the Sun this near; 0, the default, is never.");
  private static final Key<Double> EARTH =
      Key.of(
          "earth_exclusion_deg",
          EXCLUSION,
          "No fix with the Earth's limb this near; 0, the default, is never.");
  static final Keys KEYS = Keys.of(PERIOD, CROSS, BORESIGHT, SUN, EARTH);

  /** One that is never blinded. */
  public StarTrackerSpec(int period, double crossSigma, double boresightSigma) {
    this(period, crossSigma, boresightSigma, 0, 0);
  }

  static StarTrackerSpec read(Section section, boolean ideal, CycleRate rate) {
    return ideal
        ? new StarTrackerSpec(1, 0, 0)
        : new StarTrackerSpec(
            rate.period(section, PERIOD, 1),
            section.get(CROSS) * ARCSECOND,
            section.get(BORESIGHT) * ARCSECOND,
            section.find(SUN).orElse(0.0),
            section.find(EARTH).orElse(0.0));
  }
}
