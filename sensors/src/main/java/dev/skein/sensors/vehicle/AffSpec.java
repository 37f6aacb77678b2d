package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;

/**
 * The RF formation-flying sensor. Its noise is in the navigation settings.
 *
 * @param ambiguous whether each lock adds a random whole number of wavelengths to each phase
 * @param clockWalk in m / sqrt(s)
 */
public record AffSpec(
    double wavelength, boolean ambiguous, double clockSigma, double clockWalk, double range) {
  private static final Key<Double> WAVELENGTH =
      Key.of("wavelength_m", Type.number(1e-4, 10), "The carrier's wavelength.").byDefault(0.01);
  private static final Key<Double> CLOCK_SIGMA =
      Key.of("clock_sigma_m", Type.number(0, 1e3), "The clock's offset, as a distance.")
          .byDefault(0.01);
  private static final Key<Double> CLOCK_WALK =
      Key.of("clock_walk_m_per_sqrt_s", Type.number(0, 1), "The offset's random walk.")
          .byDefault(1e-4);
  private static final Key<Double> RANGE =
      Key.of("range_m", Type.POSITIVE, "The farthest that it can hear.").byDefault(2000);
  static final Keys KEYS = Keys.of(WAVELENGTH, CLOCK_SIGMA, CLOCK_WALK, RANGE, Structure.ANTENNAS);

  static AffSpec read(Section section, boolean ideal) {
    return new AffSpec(
        section.get(WAVELENGTH),
        !ideal,
        section.get(CLOCK_SIGMA),
        section.get(CLOCK_WALK),
        ideal ? Double.POSITIVE_INFINITY : section.get(RANGE));
  }
}
