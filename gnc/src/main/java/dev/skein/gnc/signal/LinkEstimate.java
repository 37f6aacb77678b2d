package dev.skein.gnc.signal;

import dev.skein.fsw.math.Vec3;

/** One neighbour minus this craft, at the latest epoch that this craft has an estimate for. */
public final class LinkEstimate {
  /** False before the first estimate, and once the latest is too old or too vague to steer by. */
  public boolean valid;

  /** The cycle that the estimate holds for. A user carries it forward from there. */
  public long epochCycle = -1;

  public final Vec3 positionLvlh = new Vec3();

  /** The rate seen in the formation frame. */
  public final Vec3 velocityLvlh = new Vec3();

  /** The root of the trace of the position's covariance. */
  public double positionSigma;

  public double velocitySigma;

  /** The neighbour's acceleration by thrust, as last heard: the mean over the time to the epoch. */
  public final Vec3 peerThrustLvlh = new Vec3();

  public void set(LinkEstimate other) {
    valid = other.valid;
    epochCycle = other.epochCycle;
    positionLvlh.set(other.positionLvlh);
    velocityLvlh.set(other.velocityLvlh);
    positionSigma = other.positionSigma;
    velocitySigma = other.velocitySigma;
    peerThrustLvlh.set(other.peerThrustLvlh);
  }
}
