package dev.skein.gnc.actuation;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.thruster.CommandedThrust;
import dev.skein.sensors.vehicle.ThrusterSpec;
import java.util.Arrays;

/** Notices a torque that sound thrusters cannot explain. */
final class StrayTorqueWatch {
  /** Residuals are summed over about this time, in s, which lifts a fault clear of gyro noise. */
  private static final double MEMORY_SECONDS = 0.2;

  private static final double CAUTION_SECONDS = 60;

  /** A missing pulse has left the sum after this time, in s, and two cycles. */
  private static final double RECENT_SECONDS = 5 * MEMORY_SECONDS;

  /** The angular impulse that raised the last alarm, in N m s. */
  final Vec3 alarmBody = new Vec3();

  private final MomentumBalance balance;
  private final boolean blind;
  private final double memory;
  private final double cautionMemory;
  private final double floor;
  private final double restingAllowance;
  private final double mostCaution;
  private final long recentCycles;
  private final long[] lastFired;
  private final Vec3 sumBody = new Vec3();
  private long cycles;
  private double allowance;
  private double commanded;
  private double caution;
  private boolean flowing;

  StrayTorqueWatch(ThrusterSpec spec, double period, MomentumBalance balance) {
    this.balance = balance;
    blind = balance.visibleUnits() == 0;
    double weakest = Double.POSITIVE_INFINITY;
    for (int rest = balance.visibleUnits(); rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      weakest = Math.min(weakest, spec.units().get(unit).torque().norm());
    }
    memory = Math.max(0, 1 - period / MEMORY_SECONDS);
    cautionMemory = Math.max(0, 1 - period / CAUTION_SECONDS);
    floor = blind ? 0 : weakest * spec.leastPulse() / 3;
    restingAllowance = balance.steadyError() / (1 - memory) + balance.gyroNoise() + floor;
    mostCaution = weakest * Math.max(period, MEMORY_SECONDS) / 3;
    recentCycles = (long) (RECENT_SECONDS / period) + 2;
    lastFired = new long[spec.count()];
    Arrays.fill(lastFired, -1 - recentCycles);
  }

  /** Takes in, in every cycle, what was commanded for the one just ended. */
  void noteFiring(CommandedThrust acted) {
    cycles++;
    for (int rest = acted.firing; rest != 0; rest &= rest - 1) {
      lastFired[Integer.numberOfTrailingZeros(rest)] = cycles;
    }
    commanded *= memory;
    if (acted.firing != 0) {
      // Pulses of unequal lengths turn the body within a cycle, even if their sum is balanced.
      commanded += acted.angularImpulseBody.norm() + acted.meanAngularImpulseBody.norm();
    }
  }

  /** Takes in the cycle's balance, and says whether it is cause for alarm. */
  boolean observe() {
    sumBody.scale(memory).add(balance.residualBody);
    allowance = memory * allowance + balance.modelError();
    caution *= cautionMemory;
    if (blind || sumBody.norm() <= allowance + balance.gyroNoise() + floor + caution) {
      return false;
    }
    alarmBody.set(sumBody);
    // The gyro shows part of each cycle in the next, where the memory has already faded.
    flowing = memory > 0 && alarmBody.norm() > 4 * commanded;
    forget();
    return true;
  }

  /** Whether the last alarm was more than an empty tank, which only takes torque away, explains. */
  boolean sawPropellantFlow() {
    return flowing;
  }

  boolean hasJustFired(int unit) {
    return cycles - lastFired[unit] <= recentCycles;
  }

  /** The least angular impulse that surely raises an alarm on a craft at rest, in N m s. */
  double leastSeenImpulse() {
    return 1.5 * restingAllowance;
  }

  /** One that would stand well clear of the allowance now, if no other unit fired. */
  double clearImpulse() {
    // When thrust stops, the wheels that cancelled its errors turn the body.
    double turning = balance.motionError() + balance.thrustError() / 8;
    return 2.5 * (restingAllowance + turning / (1 - memory));
  }

  void forget() {
    sumBody.zero();
    allowance = 0;
  }

  /** The last alarm led to nothing: its like is let pass for a while, but never a full leak. */
  void dismissAlarm() {
    caution = Math.min(mostCaution, 2 * alarmBody.norm());
  }
}
