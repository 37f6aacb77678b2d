package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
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
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import java.util.List;
import java.util.function.Consumer;

/** {@code law: lqg}. */
public final class LqgLaw implements Law {
  public static final Type<Vec3> CONTROL_WEIGHTS_TYPE = Type.perAxis(Type.number(1e-3, 1e15));
  public static final Type<List<Double>> STATE_WEIGHTS_TYPE = Type.number(1e-6, 1e6).list(2, 2);

  private static final Vec3 PAPER_CONTROL = Weights.PAPER.control();

  static final Key<Vec3> CONTROL_WEIGHTS =
      Key.of("control_weights", CONTROL_WEIGHTS_TYPE, "R: the cost of an impulse along each axis.")
          .byDefault(PAPER_CONTROL.x, PAPER_CONTROL.y, PAPER_CONTROL.z);
  static final Key<List<Double>> STATE_WEIGHTS =
      Key.of(
              "state_weights",
              STATE_WEIGHTS_TYPE,
              "Q: the cost of errors in position, and in velocity.")
          .byDefault(Node.ofNumbers(Weights.PAPER.position(), Weights.PAPER.velocity()));
  static final Key<Double> PROCESS_NOISE =
      Key.of(
              "process_noise_mps2",
              Type.number(1e-12, 100),
              "Unmodelled acceleration: 1-sigma, held for 1 s.")
          .byDefault(9.81e-6);
  static final Key<Vec3> POSITION_SIGMA =
      Key.of(
          "measurement_sigma_m",
          Type.perAxis(Type.number(1e-4, 1e6)),
          "The noise of a measured position; by default the tracker's, or 0.01 with the AFF.");
  static final Key<Double> VELOCITY_SIGMA =
      Key.of("measurement_sigma_mps", Type.number(1e-6, 1e3), "The noise of a measured velocity.")
          .byDefault(1e-3);
  static final Key<Windows> WINDOWS =
      Key.of(
          "windows_s",
          Windows.TYPE,
          "The times [from, until] at which to thrust; by default always.");
  static final Key<Double> WAIT =
      Key.of(
          "wait_s",
          Type.positive(1e5),
          "How long to wait for the others' shares; by default a third of the period, up to 3 s.");

  /** Each node's work grows as the fourth power of the team's size. */
  private static final int LARGEST_TEAM = 16;

  private static final double GROWTH_WORTH_A_WARNING = 1.1;
  private static final double LARGEST_ECCENTRICITY = 0.1;

  @Override
  public String name() {
    return "lqg";
  }

  @Override
  public Keys keys() {
    return Keys.of(
        CONTROL_WEIGHTS,
        STATE_WEIGHTS,
        PROCESS_NOISE,
        POSITION_SIGMA,
        VELOCITY_SIGMA,
        WINDOWS,
        WAIT);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    LawChecks.requireLvlhSlots(configuration, settings, "models its slots in the formation frame");
    Formation formation = configuration.formation();
    if (settings.section().has(WINDOWS) && configuration.control().transfer().isPresent()) {
      throw LawChecks.refusal(
          settings,
          "thrusts only in its windows, and a planned move may burn at any time; leave out "
              + WINDOWS.name()
              + " or transfer_s");
    }
    LawChecks.warnOfWaypoints(formation, settings, warnings);
    RoundSchedule timing = RoundSchedule.of(formation, settings);
    checkTiming(formation, settings, timing);
    if (formation.usesAff()) {
      checkTeam(formation, settings);
      double latency = formation.rate().delay() + ground.crosslinkDelay();
      double wait = formation.rate().time(timing.waitCycles());
      if (formation.size() > 2 && latency > Math.min(wait, timing.periodSeconds() - wait) + 1e-9) {
        warnings.accept(
            LawChecks.warning(
                settings,
                "gets its messages "
                    + LawChecks.threeFigures(latency)
                    + " s late, too late to use; make wait_s ("
                    + LawChecks.threeFigures(wait)
                    + " s) and the rest of period_s at least that long"));
      }
    }
    double mu = configuration.gravity().mu();
    checkOrbit(ground.eccentricity(mu), settings, warnings);
    double meanMotion = ground.meanMotion(mu);
    checkRegulator(meanMotion, timing.periodSeconds(), settings);
    checkWindows(configuration, settings, ground, warnings);
  }

  @Override
  public boolean firesImpulses() {
    return true;
  }

  @Override
  public boolean usesLinks() {
    return false;
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new LqgController(craft, settings);
  }

  static Weights weights(Section keys) {
    List<Double> state = keys.get(STATE_WEIGHTS);
    return new Weights(state.get(0), state.get(1), keys.get(CONTROL_WEIGHTS));
  }

  private static void checkTiming(Formation formation, LawSettings settings, RoundSchedule timing) {
    CycleRate rate = formation.rate();
    int navigation = formation.navigation().period();
    int least = RoundSchedule.leastPeriod(rate);
    if (timing.period() % navigation != 0 || timing.period() < least) {
      throw settings
          .section()
          .error(
              LawSettings.PERIOD,
              "lqg measures and fires once a period; use a multiple of navigation's period_s ("
                  + LawChecks.threeFigures(rate.time(navigation))
                  + " s) that is at least "
                  + least
                  + " cycles");
    }
    if (timing.waitCycles() > timing.period() - least + 1) {
      throw settings
          .section()
          .error(
              LqgLaw.WAIT,
              "leaves no time to fire in; make it at least "
                  + (least - 1)
                  + " cycles shorter than period_s");
    }
  }

  private static void checkTeam(Formation formation, LawSettings settings) {
    if (formation.size() - 1 > LARGEST_TEAM) {
      throw LawChecks.refusal(
          settings,
          "with the AFF takes at most "
              + LARGEST_TEAM
              + " craft beside the free flyer; use another law, or navigation: tracker");
    }
    for (int a = 1; a < formation.size(); a++) {
      for (int b = a + 1; b < formation.size(); b++) {
        LawChecks.requireLink(
            formation,
            a,
            b,
            settings,
            "with measurements between craft, each needs a share of its control from every other; use links: full");
      }
    }
  }

  private static void checkOrbit(
      double eccentricity, LawSettings settings, Consumer<String> warnings) {
    String model =
        "models a circular orbit, and this one has an eccentricity of "
            + LawChecks.threeFigures(eccentricity);
    if (eccentricity > LARGEST_ECCENTRICITY) {
      throw LawChecks.refusal(
          settings, model + "; above " + LARGEST_ECCENTRICITY + " use ring or structure");
    }
    if (eccentricity > GroundKnowledge.NEAR_CIRCULAR) {
      warnings.accept(
          LawChecks.warning(
              settings, model + "; expect larger errors, and raise process_noise_mps2"));
    }
  }

  /** Tries the weakest craft, on the error that a coast can bring to the farthest slot. */
  private static void checkWindows(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    Formation formation = configuration.formation();
    Section keys = settings.section();
    List<Member> steered = formation.members().stream().filter(m -> !m.freeFlying()).toList();
    if (!keys.has(WINDOWS) || steered.isEmpty()) {
      return;
    }
    double weakest =
        steered.stream()
            .mapToDouble(m -> m.vehicle().maxForce() / m.vehicle().mass())
            .min()
            .orElseThrow();
    double size = steered.stream().mapToDouble(OrbitingSlots::reach).max().orElseThrow();
    double meanMotion = ground.meanMotion(configuration.gravity().mu());
    RoundSchedule timing = RoundSchedule.of(formation, settings);
    WindowedLoop loop =
        new WindowedLoop(meanMotion, timing, keys.get(WINDOWS), ground.duration(), weakest);
    double error = Math.max(1, size * loop.errorShare(configuration.gravity().j2()));
    double worst =
        loop.worstError(new Regulator(meanMotion, timing.periodSeconds(), weights(keys)), error);
    if (worst > GROWTH_WORTH_A_WARNING * error) {
      warnings.accept(
          keys.place(WINDOWS)
              .say(
                  "a window closes before lqg has stopped the drift that it starts, so an error of "
                      + LawChecks.threeFigures(error)
                      + " m grows to "
                      + LawChecks.threeFigures(Math.min(worst, Type.LARGEST))
                      + " m, where coasting would leave it as it is; lengthen the windows or shorten the gaps, or use lower control_weights with more max_force_n"));
    }
  }

  private static void checkRegulator(double meanMotion, double period, LawSettings settings) {
    Regulator.objection(meanMotion, period, weights(settings.section()))
        .ifPresent(
            objection -> {
              throw LawChecks.refusal(settings, objection);
            });
  }
}
