package dev.skein.gnc.control.consensus;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.Slot;

/**
 * One link's term of eq. 39, worked out when an estimate arrives and held until the next is due.
 */
final class LinkFeedback {
  /** Estimates may arrive a cycle or two apart from their usual rhythm. */
  private static final int GRACE_CYCLES = 2;

  final int neighbour;

  /** How far the link was from its slots when last compared. */
  double distance;

  private final double weight;
  private final int period;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final Vec3 error = new Vec3();
  private final Vec3 rate = new Vec3();
  private final Vec3 term = new Vec3();
  private long usedPeriod = -1;
  private long expiry = -1;

  LinkFeedback(int neighbour, double weight, int period) {
    this.neighbour = neighbour;
    this.weight = weight;
    this.period = period;
  }

  void forget() {
    usedPeriod = -1;
    expiry = -1;
  }

  boolean isDue(LinkEstimate link) {
    return link.valid && link.epochCycle / period > usedPeriod;
  }

  /**
   * Carries the estimate to the time of thrust, and compares it with the two slots at that time.
   */
  void compare(long now, LinkEstimate link, double meanMotion, double lead, Slot own, Slot other) {
    motion.over(meanMotion, lead).drift(error.set(link.positionLvlh), rate.set(link.velocityLvlh));
    error.subtract(other.positionLvlh).add(own.positionLvlh);
    rate.subtract(other.velocityLvlh).add(own.velocityLvlh);
    settle(now, link);
  }

  /**
   * Compares the estimate with the slots at its own time, and carries the error to the time of
   * thrust. Unlike {@link #compare}, it does not take a planned burn in between for an error.
   */
  void compareAtEpoch(
      long now, LinkEstimate link, double meanMotion, double lead, Slot own, Slot other) {
    error.set(link.positionLvlh).subtract(other.positionLvlh).add(own.positionLvlh);
    rate.set(link.velocityLvlh).subtract(other.velocityLvlh).add(own.velocityLvlh);
    motion.over(meanMotion, lead).drift(error, rate);
    settle(now, link);
  }

  private void settle(long now, LinkEstimate link) {
    distance = error.norm();
    tanh(error);
    tanh(rate);
    usedPeriod = link.epochCycle / period;
    expiry = now + period + GRACE_CYCLES;
  }

  /**
   * Adds a_ij [kp tanh(error) + kv tanh(rate)]. A term whose successor was lost is dropped: held
   * on, it would go on correcting a rate that it has already removed.
   */
  void addTo(Vec3 acceleration, long now, double kp, double kv) {
    if (now < expiry) {
      acceleration.addScaled(weight, term.set(error).scale(kp).addScaled(kv, rate));
    }
  }

  private static void tanh(Vec3 v) {
    v.set(StrictMath.tanh(v.x), StrictMath.tanh(v.y), StrictMath.tanh(v.z));
  }
}
