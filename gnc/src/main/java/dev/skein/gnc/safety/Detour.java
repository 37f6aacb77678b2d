package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * Takes a blocked craft round the other. A barrier alone would hold a head-on pair still for ever.
 * Both craft work from the same relative state with opposite signs, so they pick opposite sides.
 */
final class Detour {
  /** Within this sine of head-on, noise could make the two disagree about the shorter way. */
  private static final double HEAD_ON = 0.15;

  /** A detour is kept up between blocked cycles to this multiple of the distance kept. */
  private static final double REACH = 1.5;

  private static final Vec3 NORMAL = new Vec3(0, 0, 1);
  private static final Vec3 RADIAL = new Vec3(1, 0, 0);

  private final Vec3 side = new Vec3();
  private boolean underWay;

  /** Starts, continues or ends the detour, and says whether it is under way. */
  boolean update(Barrier barrier, Vec3 goalLvlh, boolean blocked) {
    double ahead = goalLvlh.dot(barrier.away);
    double across = side.set(goalLvlh).addScaled(-ahead, barrier.away).norm();
    boolean inLine = across <= HEAD_ON * goalLvlh.norm();
    // The way is clear once the goal is on this side of the tangent. One that lies too close to the
    // other craft is never clear; then being in line with it is as near as can be.
    boolean clear = ahead >= barrier.kept || (inLine && ahead >= 0);
    underWay = !clear && (blocked || (underWay && barrier.distance < REACH * barrier.kept));
    if (inLine) {
      side.setCross(Math.abs(barrier.away.z) < 0.8 ? NORMAL : RADIAL, barrier.away);
    }
    side.normalize();
    return underWay;
  }

  void end() {
    underWay = false;
  }

  /** Replaces the sideways part of an acceleration if it would not keep the craft going round. */
  void steer(Barrier barrier, Vec3 accelerationLvlh) {
    double wanted = (barrier.detourSpeed() - barrier.sideways.dot(side)) / barrier.reaction();
    accelerationLvlh.addScaled(Math.max(0, wanted - accelerationLvlh.dot(side)), side);
  }
}
