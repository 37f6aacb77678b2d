package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * Takes two craft round each other. A barrier alone would hold a head-on pair still for ever. Both
 * craft work from the same relative state with opposite signs, so they pick opposite sides.
 */
final class Detour {
  /** Within this sine of head-on, noise could make the two disagree about the shorter way. */
  private static final double HEAD_ON = 0.15;

  /** Within this multiple of the distance kept, a craft makes way though it is not blocked. */
  private static final double CLOSE = 1.2;

  /** A detour is kept up between blocked cycles to this multiple of the distance kept. */
  private static final double REACH = 1.5;

  /** Its multiples, modulo 1, cover a square evenly (Roberts' R2 sequence). */
  private static final double PLASTIC = 0.7548776662466927;

  private final Vec3 lane;
  private final Vec3 side = new Vec3();
  private boolean underWay;
  private double speed;

  Detour(int self, int other) {
    lane = lane(self).subtract(lane(other));
  }

  /**
   * Starts, continues or ends the detour. Far from the other craft, it is flown at a given speed.
   */
  void update(Barrier barrier, Vec3 goalLvlh, boolean blocked, double farSpeed) {
    boolean near = barrier.distance < REACH * barrier.kept;
    speed = near ? barrier.detourSpeed() : Math.min(farSpeed, barrier.detourSpeed());
    if (!blocked && barrier.distance >= (underWay ? REACH : CLOSE) * barrier.kept) {
      underWay = false;
      return;
    }
    double ahead = goalLvlh.dot(barrier.away);
    double across = side.set(goalLvlh).addScaled(-ahead, barrier.away).norm();
    boolean inLine = across <= HEAD_ON * goalLvlh.norm();
    // The way is clear once the goal is on this side of the tangent. One that lies too close to the
    // other craft is never clear; then being in line with it is as near as can be.
    underWay = ahead < barrier.kept && !(inLine && ahead >= 0);
    if (underWay && inLine) {
      side.set(lane).addScaled(-lane.dot(goalLvlh) / goalLvlh.dot(goalLvlh), goalLvlh);
      side.addScaled(-side.dot(barrier.away), barrier.away);
    }
    side.normalize();
  }

  void end() {
    underWay = false;
  }

  boolean isUnderWay() {
    return underWay;
  }

  /** Replaces the sideways part of an acceleration if it would not keep the craft going round. */
  void steer(Barrier barrier, Vec3 accelerationLvlh) {
    double wanted = (speed - barrier.sideways.dot(side)) / barrier.reaction();
    accelerationLvlh.addScaled(Math.max(0, wanted - accelerationLvlh.dot(side)), side);
  }

  /**
   * The way that a craft turns when head-on. Each has its own, so that a row scatters: under one
   * rule for all, a craft's turns for the one ahead and the one behind would cancel.
   */
  private static Vec3 lane(int craft) {
    double z = 2 * ((0.5 + craft * PLASTIC) % 1) - 1;
    double angle = 2 * Math.PI * craft * PLASTIC * PLASTIC;
    double across = Math.sqrt(1 - z * z);
    return new Vec3(across * StrictMath.cos(angle), across * StrictMath.sin(angle), z);
  }
}
