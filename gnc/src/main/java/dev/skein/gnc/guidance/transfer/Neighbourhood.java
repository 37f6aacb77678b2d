package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.safety.KeepOut;
import dev.skein.gnc.safety.PassiveSafety;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.formation.Formation;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Where the other craft will be, by their intents, and how far from them a plan should keep. */
final class Neighbourhood implements Obstacles {
  /** Of the keep-out radius: room for the guard's own margins and for a law's errors. */
  private static final double SLOW_PASS = 1.15;

  /** The guard lets a craft by at any speed if it will miss by twice what it keeps. */
  private static final double FAST_PASS = 2.2;

  /** The share of the weakest craft's acceleration that the guard counts on for braking. */
  private static final double BRAKING_SHARE = 0.3;

  /** A drift must stay clear after a stuck thruster's kick, and this much more; in m/s. */
  private static final double SPARE_VELOCITY = 0.025;

  /** How old a neighbour's report to the guard can be, with one lost. */
  private static final double REPORT_SECONDS = 1;

  private static final double REFRESH_SECONDS = 60;

  /** How many times this craft's plan has had to yield. */
  int conflicts;

  private final int self;
  private final int size;
  private final double radius;
  private final double passiveSeconds;
  private final double kick;
  private final double horizon;
  private final double braking;

  /** What the guard adds for old news of another craft, and how far ahead of each it looks. */
  private final double doubt;

  private final double lookAhead;
  private final PlannedSlots intents;
  private final Ephemeris ephemeris;
  private final SlotForecast slots;
  private final Slot state = new Slot();
  private double meanMotion;

  Neighbourhood(Craft craft, PlannedSlots intents) {
    ControlSettings control = craft.configuration().control();
    self = craft.self();
    size = control.keepOut().isPresent() ? craft.formation().size() : 0;
    radius = control.keepOut().orElse(0.0);
    passiveSeconds = passiveHorizon(craft.configuration());
    kick = PassiveSafety.of(craft.configuration(), self).kick();
    // Twice as long, for a move that is late.
    horizon = 2 * (control.transfer().orElse(ControlSettings.LONGEST_TRANSFER) + REFRESH_SECONDS);
    Formation formation = craft.formation();
    DoubleSummaryStatistics accelerations =
        formation.members().stream()
            .filter(member -> !member.freeFlying())
            .mapToDouble(member -> member.vehicle().maxForce() / member.vehicle().mass())
            .summaryStatistics();
    braking = BRAKING_SHARE * accelerations.getMin();
    int hops = Arrays.stream(formation.links().hopsFrom(self)).max().orElse(0);
    double newsAge = REPORT_SECONDS + hops * formation.rate().delay();
    doubt = Math.min(radius, Math.max(0, accelerations.getMax()) * newsAge * newsAge / 2);
    lookAhead = size == 0 ? 0 : Math.max(reaction(craft.configuration()), 2 * newsAge);
    this.intents = intents;
    ephemeris = new Ephemeris(craft.configuration().gravity());
    slots = new SlotForecast(craft.configuration(), ephemeris);
  }

  /** How long a plan's drifts must stay clear, with the guard's own lag; 0 if they need not. */
  static double passiveHorizon(FlightConfiguration configuration) {
    double seconds = configuration.control().passiveSeconds();
    boolean applies = seconds > 0 && configuration.formation().hasFreeFlyer();
    return applies ? seconds + 2 * reaction(configuration) : 0;
  }

  /**
   * The thrust that the guard lets by, in m/s2. It lets a craft use up its room only slowly: that
   * to a craft which it turns round, and under passive safety its spare velocity.
   */
  static double gentleAcceleration(FlightConfiguration configuration) {
    if (configuration.control().keepOut().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double reaction = reaction(configuration);
    double room = (SLOW_PASS - 1) * configuration.control().keepOut().orElseThrow();
    double turning = room / (5 * reaction * reaction);
    return passiveHorizon(configuration) > 0
        ? Math.min(turning, 0.7 * SPARE_VELOCITY / reaction)
        : turning;
  }

  private static double reaction(FlightConfiguration configuration) {
    return KeepOut.reaction(
        configuration.formation(), configuration.control().keepOut().orElseThrow());
  }

  /** Keeps the forecast of the slots up to date. */
  void follow(FormationFrame frame, double time, Slots given) {
    if (size > 0 && frame.valid) {
      slots.update(given);
      meanMotion = frame.meanMotion;
      if (slots.needsFrame() && time > ephemeris.start() + REFRESH_SECONDS) {
        ephemeris.follow(frame, time, time + horizon);
      }
    }
  }

  double radius() {
    return radius;
  }

  @Override
  public int count() {
    return size;
  }

  /** A craft that is still planning is left out: it will go round this one. */
  @Override
  public boolean position(int other, double time, Vec3 result) {
    if (other == self) {
      return false;
    }
    if (intents.isFreeFlyer(other)) {
      result.zero();
      return true;
    }
    Intent intent = intents.inForce(other, time);
    boolean onPath = intent.isOnPath(time);
    if (!intent.isKnown()
        || intents.isPlanning(other)
        || (onPath ? time > intent.path.end() : slots.needsFrame() && time > ephemeris.end())) {
      return false;
    }
    if (onPath) {
      intent.path.at(time, state);
    } else {
      slots.at(other, time, state);
    }
    result.set(state.positionLvlh);
    return true;
  }

  /** A pass that is too quick to brake for is made wide, so that the guard lets it be. */
  @Override
  public double distance(double relativeSpeed) {
    double square = relativeSpeed * relativeSpeed;
    double haste = square < braking * radius ? square / (braking * radius) : 1;
    double wide = (FAST_PASS - SLOW_PASS) * radius * haste * haste;
    return SLOW_PASS * radius + doubt + Math.max(wide, Math.min(radius, relativeSpeed * lookAhead));
  }

  @Override
  public double passiveSeconds() {
    return passiveSeconds;
  }

  /** In orbit, what a change of velocity does across the track stops growing at 4 / n. */
  @Override
  public double passiveDistance(double seconds) {
    return SLOW_PASS * radius
        + (kick + SPARE_VELOCITY) * Math.min(seconds * (1 + meanMotion * seconds), 4 / meanMotion);
  }

  @Override
  public boolean cannotDodge(int other) {
    return intents.isFreeFlyer(other);
  }

  @Override
  public int conflicts() {
    return conflicts;
  }
}
