package dev.skein.gnc.control.structure;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.tracking.LawChecks;
import dev.skein.gnc.control.tracking.SampledLoop;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** {@code law: structure}. */
public final class StructureLaw implements Law {
  static final Key<Boolean> FEEDBACK =
      Key.of("feedback", Type.FLAG, "Whether the craft's errors slow the structure down.")
          .byDefault(true);

  static final Key<Double> WAIT =
      Key.of(
              "wait_s",
              Type.number(0, 1e9),
              "How long the structure stands still for a silent craft.")
          .byDefault(120);

  // Table 1: each spacecraft.
  static final Key<Double> KRI = gain("kri", 0.81, "A craft's stiffness, in 1/s2.");
  static final Key<Double> KVI = gain("kvi", 1.27, "A craft's damping, in 1/s.");
  static final Key<Double> KQI = gain("kqi", 3.24, "A craft's attitude stiffness, in N m.");
  static final Key<Double> KWI = gain("kwi", 6.15, "A craft's attitude damping, in N m s.");

  // Table 2: the structure, whose mass and inertia are 1.
  static final Key<Double> KR = gain("kr", 0.03, "Stiffness of the structure's move, in 1/s2.");
  static final Key<Double> KV = gain("kv", 0.25, "Damping of its move, in 1/s.");
  static final Key<Double> KQ = gain("kq", 0.05, "Stiffness of its turn, in 1/s2.");
  static final Key<Double> KW = gain("kw", 0.32, "Damping of its turn, in 1/s.");
  static final Key<Double> KX = gain("kx", 0.03, "Stiffness of its expansion, in 1/s2.");
  static final Key<Double> KXD = gain("kxd", 0.25, "Damping of its expansion, in 1/s.");
  static final Key<Double> KFV = weight("kfv", 0.01, "Formation feedback on its move.");
  static final Key<Double> KFW = weight("kfw", 0.02, "Formation feedback on its turn.");
  static final Key<Double> KFX = weight("kfx", 0.01, "Formation feedback on its expansion.");
  static final Key<Double> KP = weight("kp", 0, "Damping by the distance still to move.");
  static final Key<Double> KA = weight("ka", 0, "Damping by the angle still to turn.");
  static final Key<Double> KE = weight("ke", 0, "Damping by the expansion still to make.");
  static final Key<Double> DELTA =
      gain("delta", 1e-3, "Keeps the kp, ka and ke terms finite at rest.");

  @Override
  public String name() {
    return "structure";
  }

  @Override
  public Keys keys() {
    return Keys.of(
        FEEDBACK, WAIT, Goal.KEY, KRI, KVI, KQI, KWI, KR, KV, KQ, KW, KX, KXD, KFV, KFW, KFX, KP,
        KA, KE, DELTA);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    LawChecks.requireLvlhSlots(
        configuration, settings, "turns its structure in the formation frame");
    LawChecks.requireNoPointing(
        configuration.formation(), settings, "leave that out, or fly another law");
    Formation formation = configuration.formation();
    LawChecks.warnOfWaypoints(formation, settings, warnings);
    Section keys = settings.section();
    if (host(formation.links()).isEmpty()) {
      throw LawChecks.refusal(
          settings,
          "needs one craft that is linked to every other, to run the structure and broadcast it; use links: full, or a star");
    }
    if (formation.hasFreeFlyer() && keys.get(Goal.KEY).position().norm() > 0) {
      throw keys.error(
          Goal.KEY,
          "position_m would move the free flyer, which never translates; leave it out, or fly with no free flyer");
    }
    double period = configuration.rate().time(settings.period());
    if (!new SampledLoop(period, keys.get(KRI), keys.get(KVI)).isStable()) {
      warnings.accept(
          LawChecks.warning(
              settings,
              "is unstable with these gains and a period of "
                  + LawChecks.threeFigures(period)
                  + " s; shorten period_s, or lower kri and kvi"));
    }
    formation.members().stream()
        .filter(member -> !holdsAttitude(member.vehicle().inertia(), keys, configuration.rate()))
        .findFirst()
        .ifPresent(
            member ->
                warnings.accept(
                    LawChecks.warning(
                        settings,
                        "cannot hold the attitude of "
                            + member.name()
                            + " with its inertia at this cycle rate; raise cycle_hz, or lower kqi and kwi")));
  }

  @Override
  public boolean usesLinks() {
    return false;
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new StructureController(craft, settings);
  }

  /** The first craft that is linked to every other. */
  static OptionalInt host(LinkGraph links) {
    return IntStream.range(0, links.size())
        .filter(i -> links.degree(i) == links.size() - 1)
        .findFirst();
  }

  private static boolean holdsAttitude(Mat3 inertia, Section keys, CycleRate rate) {
    // The quaternion's vector part is half the angle.
    return IntStream.range(0, 3)
        .mapToDouble(axis -> inertia.get(axis, axis))
        .allMatch(
            j ->
                new SampledLoop(rate.period(), keys.get(KQI) / 2 / j, keys.get(KWI) / j)
                    .isStable());
  }

  private static Key<Double> gain(String name, double paper, String description) {
    return Key.of(name, Type.positive(1e9), description).byDefault(paper);
  }

  private static Key<Double> weight(String name, double paper, String description) {
    return Key.of(name, Type.number(0, 1e9), description).byDefault(paper);
  }
}
