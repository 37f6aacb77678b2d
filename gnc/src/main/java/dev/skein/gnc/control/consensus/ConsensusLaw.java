package dev.skein.gnc.control.consensus;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.tracking.LawChecks;
import dev.skein.sensors.formation.Formation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Consumer;

/** {@code law: consensus}. It works on any connected graph, from link estimates alone. */
public final class ConsensusLaw implements Law {
  private static final double USUAL_KP = 0.06;
  private static final double USUAL_KV = 0.3;
  private static final double LEAST_KV = 1e-6;

  static final double LARGEST_GAIN = 1e3;
  static final Key<Double> POSITION_GAIN =
      Key.of("position_gain", Type.positive(LARGEST_GAIN), "kp, in m/s2.").byDefault(USUAL_KP);
  static final Key<Double> VELOCITY_GAIN =
      Key.of("velocity_gain", Type.positive(LARGEST_GAIN), "kv, in m/s2.").byDefault(USUAL_KV);

  /** A loop with less gain in hand than this rings for long, and loss can tip it over. */
  private static final double LEAST_MARGIN = 1.5;

  /** The default gains are lowered for a delay only until they have this much in hand. */
  private static final double AMPLE_MARGIN = 2;

  private static final MathContext THREE_FIGURES = new MathContext(3);
  private static final MathContext TWO_FIGURES_DOWN = new MathContext(2, RoundingMode.DOWN);

  @Override
  public String name() {
    return "consensus";
  }

  @Override
  public Keys keys() {
    return Keys.of(POSITION_GAIN, VELOCITY_GAIN);
  }

  /**
   * Lowers the usual gains until they have the margin that they have with a delay of one cycle.
   * Their ratio stays, since it is the speed at which a link closes. If either gain is written, the
   * other is left alone.
   */
  @Override
  public Node.Mapping defaults(Formation formation, LawSettings settings) {
    CycleRate rate = formation.rate();
    Section written = settings.section();
    if (rate.delayCycles() == 1 || written.has(POSITION_GAIN) || written.has(VELOCITY_GAIN)) {
      return Node.Mapping.EMPTY;
    }
    double wanted =
        Math.min(
            eigenvalueLimit(formation, settings, USUAL_KP, USUAL_KV, rate.period(), rate.period()),
            AMPLE_MARGIN
                * ConsensusStability.largestEigenvalue(
                    formation.links(), formation.hasFreeFlyer()));
    double kp = USUAL_KP;
    double kv = USUAL_KV;
    while (kv > LEAST_KV
        && eigenvalueLimit(formation, settings, kp, kv, rate.delay(), rate.delay()) < wanted) {
      kv = new BigDecimal(0.95 * kv, TWO_FIGURES_DOWN).doubleValue();
      kp = new BigDecimal(kv * USUAL_KP / USUAL_KV, THREE_FIGURES).doubleValue();
    }
    return Node.Mapping.EMPTY
        .with(POSITION_GAIN.name(), Node.of(kp))
        .with(VELOCITY_GAIN.name(), Node.of(kv));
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
    double delay = formation.rate().delay();
    double limit =
        eigenvalueLimit(formation, settings, kp, kv, delay, delay + ground.crosslinkDelay());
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

  /** The largest eigenvalue that is stable, with so many seconds to act and to cross a link. */
  private static double eigenvalueLimit(
      Formation formation, LawSettings settings, double kp, double kv, double delay, double hop) {
    double period = formation.rate().time(effectivePeriod(formation, settings));
    // An AFF link's host hears the other half after one hop, and its partner the result after two.
    double soonest = delay + (formation.usesAff() ? hop : 0);
    return Math.min(
        ConsensusStability.eigenvalueLimit(kp, kv + kp * soonest, period, soonest),
        ConsensusStability.eigenvalueLimit(kp, kv + kp * (soonest + hop), period, soonest + hop));
  }

  /** Feedback changes only when an estimate does, so its period is a whole number of those. */
  static int effectivePeriod(Formation formation, LawSettings settings) {
    int navigation = formation.navigation().period();
    return (settings.period() + navigation - 1) / navigation * navigation;
  }
}
