package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkState;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.sensors.report.LinkReport;
import java.util.Arrays;

/** A link filter's estimate for one epoch, turned into the formation frame. */
@Internal
public final class LinkSolution {
  // Past these, an estimate is too vague to steer by: a share of the distance, and m/s.
  private static final double VAGUEST_POSITION = 0.05;
  private static final double VAGUEST_VELOCITY = 0.1;

  private static final int MOTION_STATES = 6;

  private final Vec3 positionLvlh = new Vec3();
  private final Vec3 velocityLvlh = new Vec3();
  private final Vec3 hostThrustLvlh = new Vec3();
  private final Vec3 guestThrustLvlh = new Vec3();
  private final double[] covariance = new double[MOTION_STATES * (MOTION_STATES + 1) / 2];
  private final double[] column = new double[MOTION_STATES];
  private final Vec3 position = new Vec3();
  private final Vec3 velocity = new Vec3();
  private final Vec3 turn = new Vec3();
  private long epochCycle;
  private double clock;

  /** An end's mean acceleration by thrust on the way to the epoch, to read or to fill in. */
  Vec3 thrustLvlh(End end) {
    return end.pick(hostThrustLvlh, guestThrustLvlh);
  }

  public void set(UnscentedFilter filter, Epoch epoch) {
    epochCycle = epoch.cycle();
    clock = filter.state(LinkState.CLOCK);
    toFormationFrame(
        LinkState.read(filter, LinkState.POSITION, positionLvlh),
        LinkState.read(filter, LinkState.VELOCITY, velocityLvlh),
        epoch);
    Arrays.fill(covariance, 0);
    for (int j = 0; j < MOTION_STATES; j++) {
      for (int i = 0; i < MOTION_STATES; i++) {
        column[i] = filter.covarianceRoot(i, j);
      }
      toFormationFrame(
          LinkState.read(column, LinkState.POSITION, position),
          LinkState.read(column, LinkState.VELOCITY, velocity),
          epoch);
      addError();
    }
    // The frame's own error turns the whole solution.
    for (int axis = 0; axis < 3; axis++) {
      turn.zero().setAxis(axis, epoch.frameAngleSigma);
      position.setCross(turn, positionLvlh);
      velocity.setCross(turn, velocityLvlh);
      addError();
    }
  }

  void scaleCovariance(double factor) {
    for (int i = 0; i < covariance.length; i++) {
      covariance[i] *= factor;
    }
  }

  /**
   * Allows for a bearing that stays vague. The truth then lies on a sphere, which falls away from
   * the flat disc of the covariance by the square of the error across the line of sight.
   */
  void allowForCurvature() {
    double distance = positionLvlh.norm();
    double angle = sigma(LinkState.POSITION) / distance;
    double sagRate = angle * sigma(LinkState.VELOCITY);
    position.set(positionLvlh).scale(angle * angle / Math.sqrt(2));
    velocity.zero();
    addError();
    position.zero();
    velocity.set(positionLvlh).scale(sagRate / distance);
    addError();
  }

  /** Writes the estimate as one end uses it: the other end minus itself. */
  public void describeTo(End user, LinkEstimate result) {
    End other = user.other();
    result.epochCycle = epochCycle;
    result.positionLvlh.set(positionLvlh).scale(other.sign());
    result.velocityLvlh.set(velocityLvlh).scale(other.sign());
    result.positionSigma = sigma(LinkState.POSITION);
    result.velocitySigma = sigma(LinkState.VELOCITY);
    result.peerThrustLvlh.set(thrustLvlh(other));
    result.valid =
        result.positionSigma < VAGUEST_POSITION * positionLvlh.norm()
            && result.velocitySigma < VAGUEST_VELOCITY;
  }

  /** Writes all but the link's number, as the end {@code to} minus the other. */
  public void report(End to, LinkReport result) {
    result.epochCycle = epochCycle;
    result.positionLvlh.set(positionLvlh).scale(to.sign());
    result.velocityLvlh.set(velocityLvlh).scale(to.sign());
    result.clock = to.sign() * clock;
    System.arraycopy(covariance, 0, result.covariance, 0, covariance.length);
  }

  private static void toFormationFrame(Vec3 position, Vec3 velocity, Epoch epoch) {
    position.rotateBack(epoch.lvlhToEci);
    velocity.rotateBack(epoch.lvlhToEci).addCross(-1, epoch.frameRateLvlh, position);
  }

  /** Adds the one-sigma error that lies in the scratch position and velocity. */
  private void addError() {
    LinkState.write(position, column, LinkState.POSITION);
    LinkState.write(velocity, column, LinkState.VELOCITY);
    for (int i = 0; i < MOTION_STATES; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[LinkReport.index(i, j)] += column[i] * column[j];
      }
    }
  }

  private double sigma(int first) {
    double variance = 0;
    for (int i = first; i < first + 3; i++) {
      variance += covariance[LinkReport.index(i, i)];
    }
    return Math.sqrt(variance);
  }
}
