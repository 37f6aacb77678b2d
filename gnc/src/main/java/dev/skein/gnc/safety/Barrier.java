package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * The control barrier function of one pair. With h the distance beyond what must be kept, the pair
 * may close no faster than it can brake, V(h) = sqrt(2 a h + (a T)^2) - a T. The barrier is b = h'
 * + V(h), and thrust must give b' >= -b / T.
 */
final class Barrier {
  /** The distance kept, as a multiple of the radius, before any doubt is added. */
  static final double STANDOFF = 1.02;

  /** Braking plans on this share of the weaker craft's thrust, so that either could do it alone. */
  private static final double BRAKING_SHARE = 0.3;

  /** A pair on course to miss by this many times the distance kept is left alone. */
  private static final double WIDE_MISS = 2;

  /** From the other craft to this one. */
  final Vec3 away = new Vec3();

  /** The part of the relative velocity across that line. */
  final Vec3 sideways = new Vec3();

  double distance;

  /** The radius with its margins. */
  double kept;

  /**
   * The least thrust along {@link #away} that this craft must make; negative if it may approach.
   */
  double leastAcceleration;

  private final double radius;
  private final double braking;
  private final double reaction;
  private final Vec3 tieBreak;

  /** The tie-break is the way to go from the very same place; the other craft has its opposite. */
  Barrier(double radius, double weakerAuthority, double reaction, Vec3 tieBreak) {
    this.radius = radius;
    this.reaction = reaction;
    this.tieBreak = tieBreak;
    braking = BRAKING_SHARE * weakerAuthority;
  }

  void assess(Encounter pair) {
    distance = pair.positionLvlh.norm();
    away.set(distance > 0 ? pair.positionLvlh : tieBreak).normalize();
    double opening = pair.velocityLvlh.dot(away);
    sideways.set(pair.velocityLvlh).addScaled(-opening, away);
    kept = STANDOFF * radius + pair.margin(radius);

    double clearance = distance - kept;
    double root =
        Math.sqrt(2 * braking * Math.abs(clearance) + braking * reaction * braking * reaction);
    double barrier = opening + Math.copySign(root - braking * reaction, clearance);
    double unforced =
        pair.freeAccelerationLvlh.dot(away) + sideways.dot(sideways) / Math.max(distance, radius);
    double least = -barrier / reaction - braking / root * opening - unforced;

    // Two guards split what room there is, but neither leaves any braking to the other.
    boolean missesWidely =
        opening < 0 && distance * sideways.norm() > WIDE_MISS * kept * pair.velocityLvlh.norm();
    leastAcceleration =
        missesWidely ? Double.NEGATIVE_INFINITY : Math.max(least, pair.share() * least);
  }

  /** A speed at which to go round, well within what thrust can turn. */
  double detourSpeed() {
    return Math.sqrt(braking * radius) / 2;
  }

  double reaction() {
    return reaction;
  }
}
