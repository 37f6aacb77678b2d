package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * Keeps this craft's coast clear of one craft that cannot dodge. Each close pass of the {@link
 * DriftClearance} gives a half-space of thrust, in which its clearance falls toward the margin no
 * faster than the guard reacts.
 */
final class PassiveLimit {
  /** The coast is followed this many reaction times past the horizon, to cover the guard's lag. */
  private static final double LAGS = 2;

  /** A pair that is within the distance kept already may come this much nearer. */
  private static final double NEARER = 0.99;

  /** The rest of the thrust is left to the limits that keep craft apart in the present. */
  private static final double THRUST_SHARE = 0.5;

  /** An impulse is followed through this many searches, and refused if it is not clear by then. */
  private static final int IMPULSE_STEPS = 6;

  private final PassiveSafety rule;
  private final double reaction;
  private final double period;
  private final double authority;
  private final DriftClearance coast = new DriftClearance();
  private final DriftClearance trial = new DriftClearance();
  private final Vec3 velocity = new Vec3();
  private final Vec3 scratch = new Vec3();
  private boolean binds;
  private double radius;
  private double beyond;
  private double horizon;
  private double clearance = Double.POSITIVE_INFINITY;
  private double slotClearance;
  private double margin;
  private double sinceSlot = Double.POSITIVE_INFINITY;
  private double sinceCoast = Double.POSITIVE_INFINITY;

  PassiveLimit(PassiveSafety rule, double authority, double reaction, double period) {
    this.rule = rule;
    this.authority = authority;
    this.reaction = reaction;
    this.period = period;
  }

  /**
   * While a craft must keep to a coast, it looks on to that coast's end. It then passes beside
   * whatever is in the way, and so strays much less than by braking short of it.
   */
  void lookBeyond(boolean coasting) {
    beyond = coasting ? Traffic.FORGET_SECONDS : 0;
  }

  /** Call once a cycle. Says whether the thrust breaks the limit. */
  boolean blocks(Encounter pair, double kept, Vec3 thrustLvlh, boolean impulsive) {
    binds = false;
    sinceSlot += period;
    sinceCoast += period;
    if (rule.seconds() == 0 || pair.shared || pair.expectsCoast) {
      release();
      return false;
    }
    // A coast that was well clear changes only as the horizon moves on, which LAGS allows for.
    if (thrustLvlh.maxAbs() == 0 && sinceCoast < reaction && clearance > 1.5 * margin) {
      return false;
    }
    assess(pair, kept);
    boolean broken = false;
    for (int i = 0; i < coast.passCount(); i++) {
      broken |= thrustLvlh.dot(coast.pass(i).away) < leastAcceleration(coast.pass(i));
    }
    return broken && !(impulsive && staysClear(pair, thrustLvlh));
  }

  /** In place of {@link #blocks}, for a cycle in which the limit does not apply. */
  void release() {
    binds = false;
    clearance = Double.POSITIVE_INFINITY;
    sinceSlot = Double.POSITIVE_INFINITY;
    sinceCoast = Double.POSITIVE_INFINITY;
  }

  /**
   * Whether a blocked thrust is reason to go round. It is not if it does no more than coast, nor on
   * the way to a relative orbit, whose own motion a detour would fight.
   */
  boolean holdsBack(Encounter pair, Vec3 thrustLvlh) {
    if (pair.slotVelocityLvlh.norm() > detourSpeed()) {
      return false;
    }
    for (int i = 0; i < coast.passCount(); i++) {
      if (thrustLvlh.dot(coast.pass(i).away) < Math.min(0, leastAcceleration(coast.pass(i)))) {
        return true;
      }
    }
    return false;
  }

  /** Adds the half-spaces, after {@link #blocks} in the same cycle. */
  void constrain(Encounter pair, double kept, HalfSpaces constraints) {
    if (!binds && Double.isFinite(sinceCoast)) {
      assess(pair, kept);
    }
    for (int i = 0; binds && i < coast.passCount(); i++) {
      constraints.add(coast.pass(i).away, leastAcceleration(coast.pass(i)));
    }
  }

  /** In m/s, as last found; infinite if the limit does not apply. */
  double clearance() {
    return clearance;
  }

  boolean isSlotSafe() {
    return slotClearance > 0;
  }

  /** A speed across the line of sight that takes the coast's end well past the other craft. */
  double detourSpeed() {
    return binds ? 2 * radius / horizon + margin : Double.POSITIVE_INFINITY;
  }

  private void assess(Encounter pair, double kept) {
    binds = true;
    sinceCoast = 0;
    radius = Math.min(kept, NEARER * pair.positionLvlh.norm());
    horizon = rule.seconds() + LAGS * reaction + beyond;
    // Look no further than navigation can tell, or a filter's first guesses would set off burns.
    // In orbit, an error of velocity soon stops growing in the radial and normal plane.
    if (pair.velocityDoubt * Math.min(horizon, 2 / pair.meanMotion) > kept) {
      horizon = kept / pair.velocityDoubt;
    }
    velocity.set(pair.velocityLvlh).add(pair.pendingLvlh);
    clearance = coast.find(pair.positionLvlh, velocity, pair.meanMotion, radius, horizon);
    if (sinceSlot >= reaction) {
      sinceSlot = 0;
      slotClearance =
          trial.find(pair.slotLvlh, pair.slotVelocityLvlh, pair.meanMotion, kept, horizon);
    }
    setMargin(pair);
  }

  /** A coast that is clear is never burned for the margin alone: that grows as room appears. */
  private void setMargin(Encounter pair) {
    double speed = pair.meanMotion * pair.positionLvlh.norm() + velocity.norm();
    double model = pair.modelError * speed * Math.min(1, pair.meanMotion * horizon);
    double wanted = rule.kick() + pair.velocityDoubt + model;
    if (slotClearance > 0) {
      wanted = Math.min(wanted, PassiveSafety.SLOT_SHARE * slotClearance);
    }
    double room = (clearance - pair.velocityDoubt) / 2;
    margin = clearance > 0 ? Math.min(wanted, Math.max(margin, room)) : wanted;
  }

  private double leastAcceleration(DriftClearance.Pass pass) {
    return Math.min(THRUST_SHARE * authority, (margin - pass.clearance) / reaction - pass.freeRate);
  }

  /**
   * Whether this cycle's part of an impulse keeps the margin all the way. No change of velocity
   * smaller than the spare clearance can use it up, so each search clears that much more.
   */
  private boolean staysClear(Encounter pair, Vec3 thrustLvlh) {
    double whole = thrustLvlh.norm() * period;
    double cleared = clearance - margin;
    for (int i = 0; i < IMPULSE_STEPS && cleared > 0 && cleared < whole; i++) {
      scratch.set(velocity).addScaled(period * cleared / whole, thrustLvlh);
      cleared += trial.find(pair.positionLvlh, scratch, pair.meanMotion, radius, horizon) - margin;
    }
    return cleared >= whole;
  }
}
