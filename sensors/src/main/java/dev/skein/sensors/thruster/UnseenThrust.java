package dev.skein.sensors.thruster;

import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * Counts the time for which a fault could have gone unseen by the gyro, and asks for a spot check
 * when that has grown long. A short pulse hides among the errors of long ones, so does a weak
 * unit's leak, and an empty tank leaves a balanced push as free of torque as a full one does.
 */
final class UnseenThrust {
  /** Twice the alarm's threshold, as the errors may be against the fault. */
  private static final double CLEAR = 2;

  /** The seconds of one unit's firing, or of its leaking, that may go unseen. */
  private static final double UNIT_SECONDS = 2;

  /** The seconds of all units' firing that may pass with no sign that propellant flows. */
  private static final double TANK_SECONDS = 100;

  private final double period;
  private final double[] torques;
  private final double[] unseenFiring;

  /** A pulse that outlasts a cycle is seen as a whole. */
  private final double shareOfAPulse;

  private int visible;
  private double weakest = Double.POSITIVE_INFINITY;
  private double unseenLeak;
  private double unseenFlow;

  UnseenThrust(ThrusterSpec spec, double period) {
    this.period = period;
    torques = spec.units().stream().mapToDouble(unit -> unit.torque().norm()).toArray();
    unseenFiring = new double[torques.length];
    shareOfAPulse = Math.min(1, period / spec.leastPulse());
  }

  /** Takes in a cycle's firing, and marks in it the checks that are due. */
  void count(double[] onTimes, ThrusterHealth health, CommandedThrust thrust) {
    watch(health.visible & ~health.shut);
    if (thrust.firing == 0 || visible == 0) {
      unseenLeak = 0;
      return;
    }
    int provable = visible & health.provable;
    double errors = CLEAR * thrust.angularImpulseTolerance;
    double clear = errors + shareOfAPulse * health.leastSeenImpulse;
    double leak = weakest * period < errors ? period : 0;
    for (int rest = thrust.firing; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      double on = onTimes[unit];
      unseenFlow += on;
      if ((provable >> unit & 1) != 0) {
        unseenFiring[unit] = on * torques[unit] > clear ? 0 : unseenFiring[unit] + on;
        if (unseenFiring[unit] > UNIT_SECONDS) {
          unseenFiring[unit] = 0;
          thrust.unproven |= 1 << unit;
        }
      }
      if ((visible >> unit & 1) != 0) {
        leak = (period - on) * torques[unit] < errors ? Math.max(leak, period - on) : leak;
      }
    }
    unseenLeak = leak > 0 ? unseenLeak + leak : 0;
    if (unseenLeak > UNIT_SECONDS) {
      unseenLeak = 0;
      thrust.mayHideLeak = true;
    }
    if (thrust.angularImpulseBody.maxAbs() > clear) {
      unseenFlow = 0;
    } else if (unseenFlow > TANK_SECONDS) {
      unseenFlow = 0;
      int inUse = thrust.firing & provable;
      thrust.unproven |= Integer.lowestOneBit(inUse != 0 ? inUse : provable);
    }
  }

  private void watch(int units) {
    if (units != visible) {
      visible = units;
      weakest = Double.POSITIVE_INFINITY;
      for (int rest = units; rest != 0; rest &= rest - 1) {
        weakest = Math.min(weakest, torques[Integer.numberOfTrailingZeros(rest)]);
      }
    }
  }
}
