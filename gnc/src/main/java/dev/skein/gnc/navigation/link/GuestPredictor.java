package dev.skein.gnc.navigation.link;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.message.ThrustTotals;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;

/**
 * Stands in for a guest's halves that never came. Its thrust dies away, and so does its turning
 * against the formation frame, as they would in a craft that has lost its neighbour.
 */
final class GuestPredictor {
  /** How fast even a steady guest may turn away, in rad/s. */
  private static final double LEAST_RATE_DOUBT = 1e-3;

  private static final double TURN_SECONDS = 5;

  /** The least doubt about its acceleration, in m/s2. */
  private static final double LEAST_THRUST_DOUBT = 1e-5;

  /** With each further epoch of silence, it may use this much more of its thrust, up to a tenth. */
  private static final double FREEDOM_STEP = 0.02;

  private static final double MOST_FREEDOM = 0.1;

  /** The weight of the newest change of thrust in their running mean square. */
  private static final double SMOOTHING = 0.1;

  private final CycleRate rate;
  private final double authority;
  private final LinkHalf guess = new LinkHalf();
  private final ThrustTotals heardTotals = new ThrustTotals();
  private final ThrustTotals interval = new ThrustTotals();
  private final Vec3 heardThrustEci = new Vec3();
  private final Vec3 thrustEci = new Vec3();
  private final Quat heardBodyToLvlh = new Quat();
  private final Vec3 heardRateBody = new Vec3();
  private final Vec3 turnBody = new Vec3();
  private long heardCycle = -1;
  private double meanSquareChange;
  private int missed;

  GuestPredictor(LinkSpec spec) {
    rate = spec.rate();
    authority = spec.guest().maxForce() / spec.guest().mass();
  }

  void receive(Epoch epoch) {
    LinkHalf half = epoch.guest;
    if (heardCycle >= 0) {
      double seconds = rate.time(epoch.cycle() - heardCycle);
      interval.setBetween(heardTotals, half.thrust, seconds);
      double change = interval.deltaVEci.scale(1 / seconds).distance(heardThrustEci);
      meanSquareChange += SMOOTHING * (change * change - meanSquareChange);
      heardThrustEci.set(interval.deltaVEci);
    }
    heardCycle = epoch.cycle();
    heardTotals.set(half.thrust);
    heardBodyToLvlh.setRelative(epoch.lvlhToEci, half.bodyToEci);
    heardRateBody.set(epoch.frameRateLvlh).rotateBack(heardBodyToLvlh).negate().add(half.rateBody);
    guess.set(half);
    guess.measured = false;
    thrustEci.set(heardThrustEci);
    missed = 0;
  }

  /** Fills in the guest's half of an epoch that is later than any heard or guessed. */
  void fill(Epoch epoch) {
    guessThrust(rate.time(epoch.cycle() - guess.epochCycle));
    double silence = rate.time(epoch.cycle() - heardCycle);
    double turning = silence * TURN_SECONDS / (silence + TURN_SECONDS);
    Quat attitude = guess.bodyToEci.setRotationVector(turnBody.set(heardRateBody).scale(turning));
    attitude.setProduct(epoch.lvlhToEci, attitude.setProduct(heardBodyToLvlh, attitude));
    guess.epochCycle = epoch.cycle();
    epoch.guest.set(guess);
    epoch.guessedAttitudeSigma = Math.min(1, (LEAST_RATE_DOUBT + heardRateBody.norm()) * silence);
  }

  private void guessThrust(double seconds) {
    ThrustTotals totals = guess.thrust;
    totals
        .displacementEci
        .addScaled(seconds, totals.deltaVEci)
        .addScaled(seconds * seconds / 2, thrustEci);
    totals.deltaVEci.addScaled(seconds, thrustEci);
    double freedom = Math.min(MOST_FREEDOM, FREEDOM_STEP * missed++) * authority;
    double habit = Math.sqrt(meanSquareChange) + heardThrustEci.distance(thrustEci);
    totals.doubtedDeltaV += (LEAST_THRUST_DOUBT + habit + freedom) * seconds;
    thrustEci.scale(0.5);
  }
}
