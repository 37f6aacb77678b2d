package dev.skein.gnc.control;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.ReferenceOrbit;
import java.util.Optional;

/**
 * What the ground knows when it checks a law, and the flight side is never told.
 *
 * @param crosslinkDelay in seconds, on top of {@code delay_cycles}
 * @param orbit of the formation frame's origin at time 0; empty in deep space
 * @param duration of the run, in seconds; 0 if it is not known
 */
public record GroundKnowledge(
    double crosslinkDelay, Optional<ReferenceOrbit> orbit, double duration) {

  /** Above this, the Clohessy-Wiltshire equations misstate the orbital terms by a tenth or so. */
  @Internal public static final double NEAR_CIRCULAR = 0.02;

  public GroundKnowledge(double crosslinkDelay, Optional<ReferenceOrbit> orbit) {
    this(crosslinkDelay, orbit, 0);
  }

  /** Of the osculating orbit, in rad/s; 0 in deep space. */
  @Internal
  public double meanMotion(double mu) {
    if (orbit.isEmpty()) {
      return 0;
    }
    Vec3 v = orbit.get().velocityEci();
    double axis = 1 / (2 / orbit.get().positionEci().norm() - v.dot(v) / mu);
    return Math.sqrt(mu / axis) / axis;
  }

  /** Of the osculating orbit; 0 in deep space. */
  @Internal
  public double eccentricity(double mu) {
    if (orbit.isEmpty()) {
      return 0;
    }
    Vec3 r = orbit.get().positionEci();
    Vec3 v = orbit.get().velocityEci();
    return r.copy().scale(v.dot(v) / mu - 1 / r.norm()).addScaled(-r.dot(v) / mu, v).norm();
  }
}
