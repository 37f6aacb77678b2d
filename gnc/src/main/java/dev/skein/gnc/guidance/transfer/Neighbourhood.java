package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;

/** Where the other craft will be, by their intents, and how far from them a plan should keep. */
final class Neighbourhood implements Obstacles {
  /** Of the keep-out radius: room for the guard's own margins and for a law's errors. */
  private static final double SLOW_PASS = 1.15;

  /** The guard lets a craft by at any speed if it will miss by twice what it keeps. */
  private static final double FAST_PASS = 2.2;

  /** The share of the weakest craft's acceleration that the guard counts on for braking. */
  private static final double BRAKING_SHARE = 0.3;

  /** The guard wants a drift to stay clear after a change of velocity of about this, in m/s. */
  private static final double SPARE_VELOCITY = 0.02;

  private static final double REFRESH_SECONDS = 60;

  /** How many times this craft's plan has had to yield. */
  int conflicts;

  private final int self;
  private final int size;
  private final double radius;
  private final double passiveSeconds;
  private final double horizon;
  private final double braking;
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
    passiveSeconds = control.passiveSeconds();
    // Twice as long, for a move that is late.
    horizon = 2 * (control.transfer().orElse(ControlSettings.LONGEST_TRANSFER) + REFRESH_SECONDS);
    braking =
        BRAKING_SHARE
            * craft.formation().members().stream()
                .filter(member -> !member.freeFlying())
                .mapToDouble(member -> member.vehicle().maxForce() / member.vehicle().mass())
                .min()
                .orElse(0);
    this.intents = intents;
    ephemeris = new Ephemeris(craft.configuration().gravity());
    slots = new SlotForecast(craft.configuration(), ephemeris);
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
    return radius * (SLOW_PASS + (FAST_PASS - SLOW_PASS) * haste * haste * haste);
  }

  @Override
  public double passiveSeconds() {
    return passiveSeconds;
  }

  /** In orbit, what a change of velocity does across the track stops growing at 4 / n. */
  @Override
  public double passiveDistance(double seconds) {
    return SLOW_PASS * radius + SPARE_VELOCITY * Math.min(1.2 * seconds, 4 / meanMotion);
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
