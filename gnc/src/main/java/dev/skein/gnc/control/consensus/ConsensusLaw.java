package dev.skein.gnc.control.consensus;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.tracking.LawChecks;
import dev.skein.sensors.formation.Formation;
import java.util.Locale;
import java.util.function.Consumer;

/** {@code law: consensus}. It works on any connected graph, from link estimates alone. */
public final class ConsensusLaw implements Law {
  static final double LARGEST_GAIN = 1e3;
  static final Key<Double> POSITION_GAIN =
      Key.of("position_gain", Type.positive(LARGEST_GAIN), "kp, in m/s2.").byDefault(0.06);
  static final Key<Double> VELOCITY_GAIN =
      Key.of("velocity_gain", Type.positive(LARGEST_GAIN), "kv, in m/s2.").byDefault(0.3);

  /** A loop with less gain in hand than this rings for long, and loss can tip it over. */
  private static final double LEAST_MARGIN = 1.5;

  @Override
  public String name() {
    return "consensus";
  }

  @Override
  public Keys keys() {
    return Keys.of(POSITION_GAIN, VELOCITY_GAIN);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    Formation formation = configuration.formation();
    Section section = settings.section();
    double kp = section.get(POSITION_GAIN);
    double kv = section.get(VELOCITY_GAIN);
    LawChecks.warnOfWaypoints(formation, settings, warnings);
    if (kp >= kv) {
      warnings.accept(
          section
              .place(POSITION_GAIN)
              .say(
                  "is not below velocity_gain, so nothing limits the speed at which a link closes"));
    }
    double period = formation.rate().time(effectivePeriod(formation, settings));
    double delay = formation.rate().delay();
    double hop = delay + ground.crosslinkDelay();
    // An AFF link's host hears the other half after one hop, and its partner the result after two.
    double soonest = delay + (formation.usesAff() ? hop : 0);
    double limit =
        Math.min(
            ConsensusStability.eigenvalueLimit(kp, kv + kp * soonest, period, soonest),
            ConsensusStability.eigenvalueLimit(
                kp, kv + kp * (soonest + hop), period, soonest + hop));
    double largest =
        ConsensusStability.largestEigenvalue(formation.links(), formation.hasFreeFlyer());
    if (largest * LEAST_MARGIN > limit) {
      warnings.accept(
          section
              .place()
              .say(
                  String.format(
                      Locale.ROOT,
                      "the consensus loop is %s: the links' Laplacian has an eigenvalue of %.2f, and"
                          + " these gains, period and delay allow %.2f. Lower the gains or the links'"
                          + " weights, or shorten the period",
                      largest > limit ? "unstable" : "nearly unstable",
                      largest,
                      limit)));
    }
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new ConsensusController(craft, settings);
  }

  /** Feedback changes only when an estimate does, so its period is a whole number of those. */
  static int effectivePeriod(Formation formation, LawSettings settings) {
    int navigation = formation.navigation().period();
    return (settings.period() + navigation - 1) / navigation * navigation;
  }
}
