package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.sensors.vehicle.AffSpec;
import java.util.Arrays;

/**
 * How long one end's multipath lasts. It is a Gauss-Markov process in the angle that the line of
 * sight travels in body axes, so it does not average away while the craft hold still.
 */
@Internal
public final class MultipathProcess {
  /** Gives the same area under the correlation as a bell curve of the data sheet's width has. */
  private static final double CORRELATION_ANGLE = Math.sqrt(Math.PI / 2) * AffSpec.MULTIPATH_ANGLE;

  /**
   * At some wavelengths a smooth pattern has 1.56 times this process's power. A filter on ranges
   * reads those as motion, so its true covariance can be larger by this factor.
   */
  public static final double SMOOTHNESS_MARGIN = 1.56;

  /** In rad. Jitter within this goes nowhere, and must not add up to a journey. */
  private static final double SLACK = 0.005;

  /** The share of multipath that can change within the slack, and is counted as noise. */
  static final double UNFOLLOWED = 2 * SLACK / AffSpec.MULTIPATH_ANGLE;

  /** Trails the line of sight by no more than the slack. */
  private final Vec3 trailingBody = new Vec3();

  private final Vec3 sightBody = new Vec3();

  /** Between the errors in two directions that are an angle apart. */
  public static double correlation(double angle) {
    return LinkProcess.decay(angle / CORRELATION_ANGLE);
  }

  /**
   * Follows the line of sight over an interval, and returns the share of multipath that is kept.
   */
  double follow(LinkHalf from, Vec3 sightFromEci, LinkHalf to, Vec3 sightToEci) {
    if (trailingBody.norm() == 0) {
      trailingBody.set(sightFromEci).normalize().rotateBack(from.bodyToEci);
    }
    double apart =
        sightBody.set(sightToEci).normalize().rotateBack(to.bodyToEci).distance(trailingBody);
    double travelled = Math.max(0, apart - SLACK);
    if (travelled > 0) {
      trailingBody.addScaled(travelled / apart, sightBody.subtract(trailingBody));
    }
    return Arrays.equals(from.sample.receivers, to.sample.receivers) ? correlation(travelled) : 0;
  }

  void restart() {
    trailingBody.zero();
  }

  void set(MultipathProcess other) {
    trailingBody.set(other.trailingBody);
  }
}
