package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;

/**
 * Frees a craft that the {@link PassiveLimit} holds short of a safe slot. Over an orbit or more, a
 * coast comes back to the radial and normal place that it left. So it can change the side on which
 * it passes another craft only from a place well to one side in that plane, which no push along the
 * limit leads to. This takes the craft there, each way in turn until one works.
 */
final class Sidestep {
  /** Progress is judged over this share of the horizon, and at least so many reaction times. */
  private static final double WINDOW_SHARE = 0.1;

  private static final double LEAST_WINDOW_LAGS = 30;

  /** A craft with more than this share of its way still left after a window has stalled. */
  private static final double STALLED = 0.98;

  /** How far aside it goes, in multiples of the distance kept. */
  private static final double REACH = 3;

  private static final int WAYS = 4;

  private final double horizon;
  private final double window;
  private final double reaction;
  private final double period;
  private final Vec3 way = new Vec3();
  private double elapsed;
  private double leftBefore = Double.POSITIVE_INFINITY;
  private boolean wasHeld;
  private int attempts;
  private double secondsLeft;
  private double speed;

  Sidestep(double horizon, double reaction, double period) {
    this.horizon = horizon;
    this.reaction = reaction;
    this.period = period;
    window = Math.max(WINDOW_SHARE * horizon, LEAST_WINDOW_LAGS * reaction);
  }

  /** Call once a cycle. {@code held} is whether the limit holds the law back from a safe slot. */
  void update(Encounter pair, double kept, boolean held) {
    // Under half an orbit, whatever holds a craft back is something that this would not mend.
    if (pair.shared || pair.meanMotion * horizon < Math.PI) {
      end();
      return;
    }
    if (isUnderWay()) {
      secondsLeft -= period;
      return;
    }
    elapsed += period;
    wasHeld |= held && elapsed > window / 2;
    if (elapsed < window) {
      return;
    }
    double left = pair.positionLvlh.distance(pair.goalLvlh);
    boolean stalled = wasHeld && left > STALLED * leftBefore && left > 0.1 * kept;
    if (stalled) {
      begin(pair, kept);
    }
    leftBefore = stalled ? Double.POSITIVE_INFINITY : left;
    elapsed = 0;
    wasHeld = false;
  }

  void end() {
    secondsLeft = 0;
    elapsed = 0;
    wasHeld = false;
    leftBefore = Double.POSITIVE_INFINITY;
  }

  boolean isUnderWay() {
    return secondsLeft > 0;
  }

  /** Replaces one part of an acceleration, and leaves the rest to the law. */
  void steer(Encounter pair, Vec3 accelerationLvlh) {
    double wanted =
        (speed - pair.velocityLvlh.dot(way)) / reaction - pair.freeAccelerationLvlh.dot(way);
    accelerationLvlh.addScaled(wanted - accelerationLvlh.dot(way), way);
  }

  private void begin(Encounter pair, double kept) {
    int turn = attempts++ % WAYS;
    int axis = turn % 2 == 0 ? 2 : 0;
    double outward = pair.positionLvlh.get(axis) < 0 ? -1 : 1;
    way.zero().setAxis(axis, turn < 2 ? outward : -outward);
    speed = REACH * kept * pair.meanMotion;
    secondsLeft = 1 / pair.meanMotion;
  }
}
