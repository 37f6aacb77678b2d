package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import java.util.Arrays;

/**
 * The thrusters that could have caused a stray torque, with a bit for each. A unit whose torque is
 * like it may be stuck open, and one that has just fired the other way may be dead.
 */
final class Suspects {
  /** The cosine of the widest angle between a likely suspect's torque and the stray one. */
  private static final double LEAST_FIT = 0.6;

  int maybeStuck;
  int maybeDead;

  /** All that have been suspected in this inquiry. */
  int accused;

  private final Vec3[] torques;
  private final StrayTorqueWatch watch;
  private final int visible;
  private final double[] fits;

  Suspects(Vec3[] torques, int visible, StrayTorqueWatch watch) {
    this.torques = torques;
    this.visible = visible;
    this.watch = watch;
    fits = new double[torques.length];
  }

  /** Starts afresh, from the watch's alarm. */
  void open(int outOfUse) {
    maybeStuck = 0;
    maybeDead = 0;
    accused = 0;
    Arrays.fill(fits, 0);
    accuse(watch.alarmBody, LEAST_FIT, outOfUse);
    if (maybeDead == 0 && !watch.sawPropellantFlow()) {
      // An empty tank's silent units can add up to a torque that is like none of them.
      int unit = best(justFired() & visible & ~outOfUse & ~accused);
      maybeDead = unit < 0 ? 0 : 1 << unit;
      accused |= maybeDead;
    }
  }

  /**
   * Takes in a torque that goes on with the suspects shut, and says whether it adds any. Two leaks
   * can look like a third, but one of them must have a part along their sum.
   */
  boolean widen(Vec3 strayBody, int outOfUse) {
    return accuse(strayBody, LEAST_FIT, outOfUse | accused) != 0
        || accuse(strayBody, 0, outOfUse | accused) != 0;
  }

  /** Turns to units that could show whether the tank is empty. */
  void callWitnesses(int units) {
    maybeStuck = 0;
    maybeDead = units;
  }

  void dismiss(int units) {
    maybeStuck &= ~units;
    maybeDead &= ~units;
  }

  int left() {
    return maybeStuck | maybeDead;
  }

  /** Up to so many of those that are left, the best fits first. */
  int likeliest(int most) {
    int chosen = 0;
    while (chosen != left() && Integer.bitCount(chosen) < most) {
      chosen |= 1 << best(left() & ~chosen);
    }
    return chosen;
  }

  /** The best fit among some units, or -1. Of equals, a leak comes first, as it does more harm. */
  int best(int among) {
    int best = -1;
    for (int rest = among; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      boolean leaksFirst = best >= 0 && (maybeStuck >> unit & 1) > (maybeStuck >> best & 1);
      if (best < 0 || fits[unit] > fits[best] || (fits[unit] == fits[best] && leaksFirst)) {
        best = unit;
      }
    }
    return best;
  }

  private int accuse(Vec3 strayBody, double leastFit, int spared) {
    int added = 0;
    for (int rest = visible & ~spared; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      double fit = strayBody.dot(torques[unit]) / (strayBody.norm() * torques[unit].norm());
      int stuck = fit > leastFit ? 1 << unit : 0;
      int dead = fit < -leastFit && watch.hasJustFired(unit) ? 1 << unit : 0;
      maybeStuck |= stuck;
      maybeDead |= dead;
      added |= stuck | dead;
      fits[unit] = Math.abs(fit);
    }
    accused |= added;
    return added;
  }

  private int justFired() {
    int units = 0;
    for (int unit = 0; unit < torques.length; unit++) {
      units |= watch.hasJustFired(unit) ? 1 << unit : 0;
    }
    return units;
  }
}
