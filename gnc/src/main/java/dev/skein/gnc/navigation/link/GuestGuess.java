package dev.skein.gnc.navigation.link;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;

/** Stands in for a guest's halves that never came: it goes on turning, and its thrust dies away. */
final class GuestGuess {
  /** How fast the guest may turn away from its last known rate, in rad/s. */
  private static final double RATE_SIGMA = 1e-3;

  /** The least doubt about its acceleration, in m/s2. */
  private static final double LEAST_DOUBT = 1e-5;

  /** The weight of the newest change of thrust in their running mean square. */
  private static final double SMOOTHING = 0.1;

  private final CycleRate rate;
  private final LinkHalf heard = new LinkHalf();
  private final LinkHalf guess = new LinkHalf();
  private final ThrustTotals interval = new ThrustTotals();
  private final Vec3 heardThrustEci = new Vec3();
  private final Vec3 thrustEci = new Vec3();
  private final Vec3 turnBody = new Vec3();
  private final Quat turn = new Quat();
  private double meanSquareChange;
  private int missed;

  GuestGuess(CycleRate rate) {
    this.rate = rate;
  }

  void hear(LinkHalf half) {
    if (heard.epochCycle >= 0) {
      double seconds = rate.time(half.epochCycle - heard.epochCycle);
      interval.setBetween(heard.thrust, half.thrust, seconds);
      double change = interval.deltaVEci.scale(1 / seconds).distance(heardThrustEci);
      meanSquareChange += SMOOTHING * (change * change - meanSquareChange);
      heardThrustEci.set(interval.deltaVEci);
    }
    heard.set(half);
    guess.set(half);
    thrustEci.set(heardThrustEci);
    missed = 0;
  }

  /** Fills in the guest's half of an epoch that is later than any heard or guessed. */
  void fill(Epoch epoch) {
    double seconds = rate.time(epoch.cycle() - guess.epochCycle);
    double silence = rate.time(epoch.cycle() - heard.epochCycle);
    missed++;
    guess.epochCycle = epoch.cycle();
    guess.measured = false;
    turn.setRotationVector(turnBody.set(heard.rateBody).scale(silence));
    guess.bodyToEci.setProduct(heard.bodyToEci, turn);
    ThrustTotals totals = guess.thrust;
    totals
        .displacementEci
        .addScaled(seconds, totals.deltaVEci)
        .addScaled(seconds * seconds / 2, thrustEci);
    totals.deltaVEci.addScaled(seconds, thrustEci);
    // An error that persists adds up faster than a random one, hence the root of the count.
    double doubt = LEAST_DOUBT + Math.sqrt(meanSquareChange) + heardThrustEci.distance(thrustEci);
    totals.doubtedDeltaV += doubt * Math.sqrt(missed) * seconds;
    thrustEci.scale(0.5);
    epoch.guest.set(guess);
    epoch.guessedAttitudeSigma = Math.min(1, RATE_SIGMA * silence);
  }
}
