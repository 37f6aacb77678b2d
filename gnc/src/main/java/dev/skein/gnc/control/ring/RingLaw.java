package dev.skein.gnc.control.ring;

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
import dev.skein.gnc.control.tracking.SampledLoop;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** {@code law: ring}. */
public final class RingLaw implements Law {
  private static final double LARGEST_GAIN = 1e6;
  private static final Type<Double> GOAL_GAIN = Type.positive(LARGEST_GAIN);
  private static final Type<Double> FORMATION_GAIN = Type.number(0, LARGEST_GAIN);

  static final Key<Double> KG =
      Key.of("kg", GOAL_GAIN, "Stiffness toward the goal, in 1/s2.")
          .byDefault(RingGains.PAPER.kg());
  static final Key<Double> KF =
      Key.of("kf", FORMATION_GAIN, "Stiffness between neighbours, in 1/s2.")
          .byDefault(RingGains.PAPER.kf());
  static final Key<Double> DG =
      Key.of("dg", GOAL_GAIN, "Damping toward the goal, in 1/s.").byDefault(RingGains.PAPER.dg());
  static final Key<Double> DF =
      Key.of("df", FORMATION_GAIN, "Damping between neighbours, in 1/s.")
          .byDefault(RingGains.PAPER.df());
  static final Key<Double> ARRIVE =
      Key.of("arrive_m", Type.positive(1e9), "How near to its waypoint each craft must come.")
          .byDefault(0.5);
  static final Key<Boolean> STEER_ATTITUDE =
      Key.of("steer_attitude", Type.FLAG, "False leaves attitude to the attitude hold.")
          .byDefault(true);

  @Override
  public String name() {
    return "ring";
  }

  @Override
  public Keys keys() {
    return Keys.of(KG, KF, DG, DF, ARRIVE, STEER_ATTITUDE);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    if (settings.section().get(STEER_ATTITUDE)) {
      LawChecks.requireNoPointing(configuration.formation(), settings, "set steer_attitude: false");
    }
    Formation formation = configuration.formation();
    if (formation.members().stream().anyMatch(member -> !member.via().isEmpty())) {
      LawChecks.requireLvlhSlots(configuration, settings, "follows via_m in the formation frame");
    }
    for (int craft = 0; craft < formation.size(); craft++) {
      for (int other : beside(formation.links(), craft)) {
        LawChecks.requireLink(
            formation,
            craft,
            other,
            settings,
            "each craft is coupled to the two beside it on a closed ring; use links: ring");
      }
    }
    double period = configuration.rate().time(settings.period());
    double latency = configuration.rate().delay() + ground.crosslinkDelay();
    if (!isStable(formation.size(), gains(settings.section()), period, latency)) {
      warnings.accept(
          LawChecks.warning(
              settings,
              "is unstable with these gains, a period of "
                  + LawChecks.threeFigures(period)
                  + " s and messages "
                  + LawChecks.threeFigures(latency)
                  + " s late; shorten period_s, or get slower gains from skein design ring"));
    }
    if (formation.hasFreeFlyer() && !formation.member(0).via().isEmpty()) {
      warnings.accept(
          LawChecks.warning(settings, "cannot move the free flyer, and ignores its via_m"));
    }
  }

  @Override
  public boolean usesLinks() {
    return false;
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new RingController(craft, settings);
  }

  /**
   * The two craft beside one: on the links if they are a ring, else in the order written. In a ring
   * of two, both are the same.
   */
  static int[] beside(LinkGraph links, int craft) {
    int size = links.size();
    if (IntStream.range(0, size).allMatch(i -> links.degree(i) == 2) || size == 1) {
      return links.neighbours(craft);
    }
    return new int[] {(craft + size - 1) % size, (craft + 1) % size};
  }

  /** Tests the two extreme modes. A neighbour's state is late, and carried forward by its rate. */
  static boolean isStable(int size, RingGains gains, double period, double latency) {
    int late = (int) Math.min(SampledLoop.MOST_PERIODS_LATE, Math.ceil(latency / period - 1e-9));
    int sides = size == 1 ? 0 : 2;
    SampledLoop own =
        new SampledLoop(period, gains.kg() + sides * gains.kf(), gains.dg() + sides * gains.df());
    double onRate = gains.df() + late * period * gains.kf();
    RingDesign ring = new RingDesign(size);
    return IntStream.of(0, ring.highestMode())
        .mapToDouble(mode -> ring.coupling(mode) - sides)
        .allMatch(others -> own.isStableWith(late, others * gains.kf(), others * onRate));
  }

  private static RingGains gains(Section keys) {
    return new RingGains(keys.get(KG), keys.get(KF), keys.get(DG), keys.get(DF));
  }
}
