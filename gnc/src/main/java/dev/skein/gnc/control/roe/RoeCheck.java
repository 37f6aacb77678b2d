package dev.skein.gnc.control.roe;

import static dev.skein.gnc.control.tracking.LawChecks.threeFigures;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.configuration.ReferenceOrbit;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.tracking.LawChecks;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.dynamics.MeanOrbit;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.formation.Member;
import java.util.List;
import java.util.function.Consumer;

/** What the {@code roe} law refuses, and warns of, on the ground. */
final class RoeCheck {
  /** Of the mean orbit. The model is of a circular one, and errs by about twice this. */
  private static final double MOST_ECCENTRICITY = 0.01;

  /** Nearer to the equator, even the eccentricity that J2 gives skews the linear map by metres. */
  private static final int LEAST_INCLINATION_DEG = 10;

  /** In m. The mean elements are known to about a tenth of this. */
  private static final double LEAST_TOLERANCE = 1;

  private final FlightConfiguration configuration;
  private final LawSettings settings;
  private final GroundKnowledge ground;
  private final Consumer<String> warnings;
  private final double tolerance;
  private final Coast coast = new Coast();

  /** How far a metre of diy puts a craft from the linear map, as it has a node of its own. */
  private double skew;

  RoeCheck(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    this.configuration = configuration;
    this.settings = settings;
    this.ground = ground;
    this.warnings = warnings;
    tolerance = settings.section().get(RoeLaw.TOLERANCE);
  }

  void run() {
    checkOrbit();
    LawChecks.requireLvlhSlots(configuration, settings, "holds orbits, and not fixed directions");
    LawChecks.warnOfWaypoints(configuration.formation(), settings, warnings);
    checkTimes();
    if (tolerance < LEAST_TOLERANCE) {
      warn("may not hold a tolerance_m under 1, as it knows the elements to about 0.1 m");
    }
    for (int craft = 0; craft < configuration.formation().size(); craft++) {
      if (!configuration.formation().member(craft).freeFlying()) {
        checkCraft(new Craft(configuration, craft));
      }
    }
    checkSpacing();
  }

  /** Keeping burns take no account of other craft, so the slots must leave room for them. */
  private void checkSpacing() {
    List<Member> members = configuration.formation().members();
    double keepOut = configuration.control().keepOut().orElse(0.0);
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      for (Member other : members.subList(0, i)) {
        int steering = member.freeFlying() || other.freeFlying() ? 1 : 2;
        Vec3 room = RoeLaw.leeway(steering * tolerance).add(new Vec3(keepOut, keepOut, keepOut));
        Vec3 perRoom = new Vec3(1 / room.x, 1 / room.y, 1 / room.z);
        if (OrbitingSlots.spacing(member, other, perRoom) < 1) {
          warn(
              "lets %s and %s stray far enough to %s; move their slots apart, or lower tolerance_m"
                  .formatted(
                      other.name(),
                      member.name(),
                      keepOut > 0 ? "come within keep_out_m" : "meet"));
          return;
        }
      }
    }
  }

  private void checkOrbit() {
    ReferenceOrbit start =
        ground
            .orbit()
            .orElseThrow(
                () -> refusal("needs an orbit to coast on; in deep space, fly another law"));
    MeanOrbit orbit =
        new MeanOrbit(configuration.gravity()).set(start.positionEci(), start.velocityEci());
    if (!(orbit.eccentricity() <= MOST_ECCENTRICITY)) {
      throw refusal(
          "needs a mean eccentricity of at most %s, and this orbit's is %s; fly consensus or relay"
              .formatted(
                  threeFigures(MOST_ECCENTRICITY),
                  Double.isNaN(orbit.eccentricity())
                      ? "1 or more"
                      : threeFigures(orbit.eccentricity())));
    }
    // As the scenario gives it, so that an orbit at the limit is inside it.
    Vec3 pole = new Vec3().setCross(start.positionEci(), start.velocityEci()).normalize();
    double tilt = Math.toDegrees(StrictMath.acos(Math.abs(pole.z)));
    if (tilt < LEAST_INCLINATION_DEG - 1e-6) {
      throw refusal(
          "measures its elements from the node, so the orbit must be inclined to the equator by "
              + LEAST_INCLINATION_DEG
              + " degrees or more; fly another law");
    }
    skew = 2 * orbit.eccentricity() / StrictMath.tan(Math.toRadians(tilt));
    orbit.drift(coast.drift);
    coast.latitude = orbit.latitude();
  }

  private void checkTimes() {
    double longestPeriod = coast.period() / 16;
    int period = Math.max(settings.period(), configuration.formation().navigation().period());
    if (configuration.rate().time(period) > longestPeriod) {
      throw refusal(
          "must see the craft 16 times an orbit; give it and navigation a period_s of at most "
              + (long) longestPeriod);
    }
    double longestMove = MoveGuidance.LONGEST * coast.period();
    if (configuration.control().transfer().orElse(0.0) > longestMove) {
      throw refusal(
          "plans moves of up to %s orbits; give a transfer_s of at most %s"
              .formatted(MoveGuidance.LONGEST, (long) longestMove));
    }
  }

  private void checkCraft(Craft craft) {
    String name = craft.member().name();
    SlotOrbit slot = new SlotOrbit();
    if (!slot.follow(configuredSlot(craft.member()), craft.self(), coast, tolerance)) {
      throw refusal(
          "coasts, and no coast stays near the slot of "
              + name
              + "; give slot_roe_m, a slot_m along track only, or a slot_mps that closes the path");
    }
    Propulsion propulsion = Propulsion.of(craft);
    if (propulsion.turns() && propulsion.turn() > coast.period() / 4) {
      throw refusal(
          "burns twice an orbit, and %s may take %s s to turn for each; give it stronger wheels"
              .formatted(name, (long) Math.ceil(propulsion.turn())));
    }
    slot.at(0, coast.drift, coast.elements);
    double n = coast.drift.meanMotion();
    // The least pulse changes da, and so how far dl runs before the next pair of burns.
    double coarsest = 3 * propulsion.leastImpulse() * coast.period() / 4;
    double tightest = Math.max(coarsest, slot.tightestTolerance(coast, 0));
    if (tightest > tolerance) {
      warn(
          "cannot hold %s within tolerance_m, for %s; raise it to %s"
              .formatted(
                  name,
                  coarsest == tightest ? "its least pulse is too large" : "J2 moves it too fast",
                  threeFigures(1.01 * tightest)));
    }
    double offMap = skew * Math.abs(coast.elements.diy);
    if (offMap > 2 * Math.max(tolerance, LEAST_TOLERANCE)) {
      warn(
          "holds the elements of %s, but at this eccentricity and inclination they put it up to %s m from its slot's place"
              .formatted(name, threeFigures(offMap)));
    }
    RelativeElements drifted = slot.driftPerOrbit(coast, 0, new RelativeElements());
    double perOrbit = n * (drifted.eccentricity() / 2 + drifted.inclination());
    if (perOrbit > propulsion.acceleration() * coast.period() / 4) {
      warn(
          "needs %s m/s an orbit to hold %s, which would take its thrusters over a quarter of that time"
              .formatted(threeFigures(perOrbit), name));
    }
  }

  private Slots configuredSlot(Member member) {
    return new Slots() {
      @Override
      public Slot at(int craft, double time, Slot result) {
        result.positionLvlh.set(member.slot());
        if (member.slotVelocity().isPresent()) {
          ClohessyWiltshire motion = new ClohessyWiltshire();
          motion.over(configuration.slotMeanMotion(), time);
          motion.drift(result.positionLvlh, result.velocityLvlh.set(member.slotVelocity().get()));
        }
        return result;
      }

      @Override
      public boolean elements(int craft, double[] result) {
        member
            .slotOrbit()
            .ifPresent(e -> System.arraycopy(e.toArray(), 0, result, 0, result.length));
        return member.slotOrbit().isPresent();
      }
    };
  }

  private SettingsException refusal(String problemAndRemedy) {
    return LawChecks.refusal(settings, problemAndRemedy);
  }

  private void warn(String problemAndRemedy) {
    warnings.accept(LawChecks.warning(settings, problemAndRemedy));
  }
}
