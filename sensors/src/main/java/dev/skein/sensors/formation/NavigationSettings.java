package dev.skein.sensors.formation;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import java.util.Map;
import java.util.Optional;

/**
 * The sensor that navigation rests on.
 *
 * @param period in cycles
 * @param positionSigma the tracker's, for each axis of the formation frame
 * @param processNoise the unmodelled acceleration that navigation allows each craft, if the user
 *     gave one: 1-sigma for each axis, held for 1 s
 */
public record NavigationSettings(
    Source source,
    int period,
    double rangeSigma,
    double phaseSigma,
    Vec3 positionSigma,
    boolean measuresVelocity,
    Optional<Double> processNoise) {

  /** Where knowledge of the formation comes from. */
  public enum Source {
    /** The RF sensor on each link. */
    AFF,
    /** Outside metrology, which gives each craft its own state. */
    TRACKER
  }

  static final Key<Source> SOURCE =
      Key.of("source", Type.choice(Source.values()), "The RF sensor, or outside metrology.")
          .byDefault("aff");
  private static final Key<Double> PERIOD =
      Key.of("period_s", Type.positive(1e5), "By default 1 s for aff, and one cycle for tracker.");
  private static final Key<Double> RANGE_SIGMA =
      Key.of("range_sigma_m", Type.number(0, 100), "aff: pseudorange noise.").byDefault(3.33e-3);
  private static final Key<Double> PHASE_SIGMA =
      Key.of("phase_sigma_m", Type.number(0, 1), "aff: phase noise.").byDefault(3.33e-6);
  private static final Key<Vec3> POSITION_SIGMA =
      Key.of("position_sigma_m", Type.perAxis(Type.number(0, 1e6)), "tracker: position noise.")
          .byDefault(0);
  private static final Key<Boolean> MEASURES_VELOCITY =
      Key.of("measures_velocity", Type.FLAG, "tracker: whether it gives velocity.").byDefault(true);
  private static final Key<Double> PROCESS_NOISE =
      Key.of(
          "process_noise_mps2",
          Type.positive(100),
          "The unmodelled acceleration that the filters allow for: 1-sigma, held for 1 s.");
  private static final Keys KEYS =
      Keys.of(
          SOURCE,
          PERIOD,
          RANGE_SIGMA,
          PHASE_SIGMA,
          POSITION_SIGMA,
          MEASURES_VELOCITY,
          PROCESS_NOISE);

  /** {@code navigation: tracker} is short for {@code navigation: {source: tracker}}. */
  static final Key<Section> KEY =
      Key.of(
              "navigation",
              Type.section(KEYS)
                  .or(
                      node -> node instanceof Node.Scalar word && !word.text().isEmpty(),
                      new Type<>(
                          SOURCE.type().shape(),
                          node ->
                              KEYS.read(new Node.Mapping(Map.of("source", node), node.place())))),
              "How the formation is measured.")
          .byDefault(Node.Mapping.EMPTY);

  static NavigationSettings read(Section section, CycleRate rate) {
    Source source = section.get(SOURCE);
    return new NavigationSettings(
        source,
        rate.period(section, PERIOD, source == Source.AFF ? 1 : rate.period()),
        section.get(RANGE_SIGMA),
        section.get(PHASE_SIGMA),
        section.get(POSITION_SIGMA),
        section.get(MEASURES_VELOCITY),
        section.find(PROCESS_NOISE));
  }
}
