package dev.skein.sensors.vehicle;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.Optional;

/**
 * The RF formation-flying sensor.
 *
 * @param ambiguous whether each lock adds a random whole number of wavelengths to each phase
 * @param clockWalk in m / sqrt(s)
 * @param codeMultipath 1-sigma of each receiving antenna's steady error of pseudorange, in m
 * @param phaseMultipath the same for its phase
 * @param rangeSigma the pseudorange's noise, if it is not that of the navigation settings
 * @param phaseSigma the same for a difference of phases
 */
public record AffSpec(
    double wavelength,
    boolean ambiguous,
    double clockSigma,
    double clockWalk,
    double range,
    double codeMultipath,
    double phaseMultipath,
    Optional<Double> rangeSigma,
    Optional<Double> phaseSigma) {
  /** The turn of the line of sight over which multipath changes: 10 degrees, in rad. */
  @Internal public static final double MULTIPATH_ANGLE = Math.PI / 18;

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
  private static final Key<Double> CODE_MULTIPATH =
      Key.of(
              "code_multipath_m",
              Type.number(0, 10),
              "Each antenna's steady error of pseudorange, which depends on the line of sight: 1-sigma.")
          .byDefault(0);
  private static final Key<Double> PHASE_MULTIPATH =
      Key.of(
              "phase_multipath_m",
              Type.number(0, 1),
              "Each antenna's steady error of phase, which depends on the line of sight: 1-sigma.")
          .byDefault(0);
  private static final Key<Double> RANGE_SIGMA =
      Key.of("range_sigma_m", Type.number(0, 100), "Pseudorange noise. By default, navigation's.");
  private static final Key<Double> PHASE_SIGMA =
      Key.of("phase_sigma_m", Type.number(0, 1), "Phase noise. By default, navigation's.");
  static final Keys KEYS =
      Keys.of(
          WAVELENGTH,
          CLOCK_SIGMA,
          CLOCK_WALK,
          RANGE,
          CODE_MULTIPATH,
          PHASE_MULTIPATH,
          RANGE_SIGMA,
          PHASE_SIGMA,
          Structure.ANTENNAS);

  /** A sensor with no multipath, and the noise of the navigation settings. */
  public AffSpec(
      double wavelength, boolean ambiguous, double clockSigma, double clockWalk, double range) {
    this(
        wavelength,
        ambiguous,
        clockSigma,
        clockWalk,
        range,
        0,
        0,
        Optional.empty(),
        Optional.empty());
  }

  static AffSpec read(Section section, boolean ideal) {
    return new AffSpec(
        section.get(WAVELENGTH),
        !ideal,
        section.get(CLOCK_SIGMA),
        section.get(CLOCK_WALK),
        ideal ? Double.POSITIVE_INFINITY : section.get(RANGE),
        section.get(CODE_MULTIPATH),
        section.get(PHASE_MULTIPATH),
        section.find(RANGE_SIGMA),
        section.find(PHASE_SIGMA));
  }
}
