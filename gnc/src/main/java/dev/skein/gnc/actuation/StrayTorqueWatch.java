package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.thruster.ThrusterLayout;
import dev.skein.sensors.vehicle.ThrusterSpec;

/** Notices a torque that sound thrusters cannot explain, and names a unit that pushes that way. */
final class StrayTorqueWatch {
  static final int NONE = -1;

  /** Residuals are summed over about this time, in s, which lifts a fault clear of gyro noise. */
  private static final double MEMORY_SECONDS = 0.2;

  private static final double CAUTION_SECONDS = 60;

  private final double period;
  private final double memory;
  private final double cautionMemory;
  private final double floor;
  private final double mostCaution;
  private final Vec3 sumBody = new Vec3();
  private double allowance;
  private double caution;
  private double lastAlarm;
  private int lastSuspect;
  private int cleared;
  private double quietSeconds;

  StrayTorqueWatch(ThrusterSpec spec, double period) {
    this.period = period;
    double torque = spec.thrust() * ThrusterLayout.LEVER;
    memory = Math.max(0, 1 - period / MEMORY_SECONDS);
    cautionMemory = Math.max(0, 1 - period / CAUTION_SECONDS);
    floor = torque * spec.leastPulse() / 3;
    mostCaution = torque * Math.max(period, MEMORY_SECONDS) / 3;
  }

  /** Takes in a cycle's balance. Returns the unit whose torque fits best, or {@link #NONE}. */
  int observe(MomentumBalance balance) {
    sumBody.scale(memory).add(balance.residualBody);
    allowance = memory * allowance + balance.modelError();
    caution *= cautionMemory;
    double size = sumBody.norm();
    if (size <= allowance + balance.gyroNoise() + floor + caution) {
      quietSeconds += period;
      return NONE;
    }
    // Two leaks can look like a third, so a torque that lasts moves on to the next best fit.
    if (quietSeconds > MEMORY_SECONDS || Integer.bitCount(cleared) >= ThrusterSpec.COUNT / 2) {
      cleared = 0;
    }
    quietSeconds = 0;
    lastAlarm = size;
    lastSuspect = bestFit(cleared);
    forget();
    return lastSuspect;
  }

  void forget() {
    sumBody.zero();
    allowance = 0;
  }

  /** The last alarm led to nothing: its like is let pass for a while, but never a full leak. */
  void dismissAlarm() {
    caution = Math.min(mostCaution, 2 * lastAlarm);
    cleared |= (1 << lastSuspect) | (1 << ThrusterLayout.twin(lastSuspect));
  }

  private int bestFit(int passedOver) {
    int best = NONE;
    for (int unit = 0; unit < ThrusterSpec.COUNT; unit++) {
      if ((passedOver & (1 << unit)) == 0 && (best == NONE || fit(unit) > fit(best))) {
        best = unit;
      }
    }
    return best;
  }

  private double fit(int unit) {
    return sumBody.dot(ThrusterLayout.torqueBody(unit));
  }
}
