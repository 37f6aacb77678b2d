package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * Keeps one craft's way to a stop clear of another's. A craft at speed v claims the straight path
 * of length v^2 / 2b + v T ahead of it, and may move that path's end toward another's path only by
 * a share of the room between them.
 *
 * <p>Braking holds the end still, and so meets this constraint for every other craft at once. That
 * is what a {@link Barrier} lacks: it counts on a craft being free to back away, and one in the
 * middle of a closing row is not.
 */
final class StoppingPaths {
  /** The distance kept, as a multiple of the radius. It is inside the barrier's, as a backstop. */
  private static final double STANDOFF = 1.01;

  /** The share of its thrust that a craft plans to stop with; the rest is for errors and orbit. */
  private static final double BRAKING_SHARE = 0.5;

  /** Room is used up over this many times the age of the news, as the other is using it too. */
  private static final double AGES = 2;

  /** Paths that come within this share of the radius cross, and have no side to keep to. */
  private static final double CROSSING = 1e-6;

  /** Thrust must have at least {@link #leastAcceleration} along this. */
  final Vec3 normal = new Vec3();

  double leastAcceleration;

  private final double radius;
  private final double reaction;
  private final double ownBraking;
  private final double otherBraking;
  private final Vec3 velocity = new Vec3();
  private final Vec3 otherVelocity = new Vec3();
  private final Vec3 path = new Vec3();
  private final Vec3 otherPath = new Vec3();
  private final Vec3 away = new Vec3();

  StoppingPaths(double radius, double ownAuthority, double otherAuthority, double reaction) {
    this.radius = radius;
    this.reaction = reaction;
    ownBraking = BRAKING_SHARE * ownAuthority;
    otherBraking = BRAKING_SHARE * otherAuthority;
  }

  void assess(Encounter pair, Standstill standstill) {
    if (pair.shared) {
      velocity.set(standstill.velocityLvlh).addScaled(0.5, pair.slotVelocityLvlh);
      otherVelocity.setDifference(velocity, pair.velocityLvlh);
      otherPath.set(otherVelocity).scale(otherVelocity.norm() / (2 * otherBraking) + reaction);
    } else {
      // The other will not stop, so to stop is to keep pace with it.
      velocity.set(pair.velocityLvlh);
      otherVelocity.zero();
      otherPath.zero();
    }
    double speed = velocity.norm();
    double lead = speed / (2 * ownBraking) + reaction;
    path.set(velocity).scale(lead);

    double nearestAt = findNearest(pair.positionLvlh);
    double gap = away.norm();
    if (gap > CROSSING * radius) {
      away.scale(1 / gap);
    } else if (speed > 0) {
      away.set(velocity).scale(-1 / speed);
    } else {
      leastAcceleration = Double.NEGATIVE_INFINITY;
      return;
    }

    // A craft that was leaving may have stopped since it said so.
    double age = pair.shared ? pair.age : 0;
    double room =
        gap - STANDOFF * radius - pair.margin(radius) - age * Math.max(0, -otherVelocity.dot(away));
    double allowed =
        pair.share() * Math.max(0, room) + (1 - nearestAt) * Math.max(0, path.dot(away));
    double leastRate = -allowed / Math.max(reaction, AGES * age);

    // The path's end moves at v + J a, where J = lead I + v v' / (2 b |v|) is symmetric.
    normal.set(away).scale(lead);
    if (speed > 0) {
      normal.addScaled(velocity.dot(away) / (2 * ownBraking * speed), velocity);
    }
    double gain = normal.norm();
    normal.scale(1 / gain);
    Vec3 free = pair.shared ? standstill.freeAccelerationLvlh : pair.freeAccelerationLvlh;
    leastAcceleration = (leastRate - velocity.dot(away)) / gain - free.dot(normal);
  }

  /**
   * Sets {@link #away} to the shortest line from the other's path to this craft's, and returns how
   * far along this craft's it ends, from 0 to 1.
   */
  private double findNearest(Vec3 positionLvlh) {
    double own = path.dot(path);
    double other = otherPath.dot(otherPath);
    double both = path.dot(otherPath);
    double ownOffset = path.dot(positionLvlh);
    double otherOffset = otherPath.dot(positionLvlh);
    double s = fraction(both * otherOffset - other * ownOffset, own * other - both * both);
    double t = fraction(both * s + otherOffset, other);
    s = fraction(both * t - ownOffset, own);
    away.set(positionLvlh).addScaled(s, path).addScaled(-t, otherPath);
    return s;
  }

  private static double fraction(double part, double whole) {
    return whole > 0 ? Math.max(0, Math.min(1, part / whole)) : 0;
  }
}
