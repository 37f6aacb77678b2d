package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import java.util.Arrays;

/** Notices a torque that sound thrusters cannot explain, and names a unit that pushes that way. */
final class StrayTorqueWatch {
  /** Residuals are summed over about this time, in s, which lifts a fault clear of gyro noise. */
  private static final double MEMORY_SECONDS = 0.2;

  private static final double CAUTION_SECONDS = 60;

  /** A missing pulse has left the sum after this time, in s, and two cycles. */
  private static final double RECENT_SECONDS = 5 * MEMORY_SECONDS;

  private final double period;
  private final double memory;
  private final double cautionMemory;
  private final double floor;
  private final double mostCaution;
  private final int visible;
  private final Vec3[] axes;
  private final double[] sinceFired;
  private final Vec3 sumBody = new Vec3();
  private final Vec3 alarmBody = new Vec3();
  private double allowance;
  private double caution;
  private int suspect;
  private int cleared;
  private double quietSeconds;

  /** {@code visible} has a bit for each unit whose torque the gyro can see. */
  StrayTorqueWatch(ThrusterSpec spec, double period, int visible) {
    this.period = period;
    this.visible = visible;
    axes = spec.units().stream().map(Thruster::torque).toArray(Vec3[]::new);
    double weakest = Double.POSITIVE_INFINITY;
    for (int rest = visible; rest != 0; rest &= rest - 1) {
      Vec3 torque = axes[Integer.numberOfTrailingZeros(rest)];
      weakest = Math.min(weakest, torque.norm());
      torque.normalize();
    }
    memory = Math.max(0, 1 - period / MEMORY_SECONDS);
    cautionMemory = Math.max(0, 1 - period / CAUTION_SECONDS);
    floor = weakest * spec.leastPulse() / 3;
    mostCaution = weakest * Math.max(period, MEMORY_SECONDS) / 3;
    sinceFired = new double[axes.length];
    Arrays.fill(sinceFired, Double.POSITIVE_INFINITY);
  }

  /** Takes in, in every cycle, the units that were told to fire in the one just ended. */
  void noteFiring(int units) {
    for (int unit = 0; unit < sinceFired.length; unit++) {
      sinceFired[unit] = (units >> unit & 1) != 0 ? 0 : sinceFired[unit] + period;
    }
  }

  /** Takes in a cycle's balance, and says whether it is cause for alarm. */
  boolean observe(MomentumBalance balance) {
    sumBody.scale(memory).add(balance.residualBody);
    allowance = memory * allowance + balance.modelError();
    caution *= cautionMemory;
    if (visible == 0 || sumBody.norm() <= allowance + balance.gyroNoise() + floor + caution) {
      quietSeconds += period;
      return false;
    }
    // Two leaks can look like a third, so a torque that lasts moves on to the next best fit.
    if (quietSeconds > MEMORY_SECONDS
        || 2 * Integer.bitCount(cleared) >= Integer.bitCount(visible)) {
      cleared = 0;
    }
    quietSeconds = 0;
    alarmBody.set(sumBody);
    suspect = bestFit(visible & ~cleared);
    forget();
    return true;
  }

  /** The unit whose torque fits the last alarm best. */
  int suspect() {
    return suspect;
  }

  /** The cosine between the last alarm and a visible unit's torque. */
  double fit(int unit) {
    return alarmBody.dot(axes[unit]) / alarmBody.norm();
  }

  boolean hasJustFired(int unit) {
    return sinceFired[unit] <= RECENT_SECONDS + 2 * period;
  }

  void forget() {
    sumBody.zero();
    allowance = 0;
  }

  /** The last alarm led to nothing: its like is let pass for a while, but never a full leak. */
  void dismissAlarm() {
    caution = Math.min(mostCaution, 2 * alarmBody.norm());
    for (int unit = 0; unit < axes.length; unit++) {
      cleared |= axes[unit].distance(axes[suspect]) == 0 ? 1 << unit : 0;
    }
  }

  private int bestFit(int among) {
    int best = Integer.numberOfTrailingZeros(among);
    for (int rest = among; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      best = fit(unit) > fit(best) ? unit : best;
    }
    return best;
  }
}
