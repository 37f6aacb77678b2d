package dev.skein.sensors.thruster;

import java.util.Arrays;

/**
 * How long each unit has yet to fire. A pulse that is longer than a cycle runs on into the next.
 */
final class PulseSchedule {
  private final double period;
  private final double leastPulse;
  private final double horizon;
  private final double[] remaining;
  private int booked;

  PulseSchedule(int units, double leastPulse, double period) {
    remaining = new double[units];
    this.period = period;
    this.leastPulse = leastPulse;
    // Where the least pulse outlasts a cycle, the next must be booked before the last one ends.
    horizon = leastPulse <= period ? period : leastPulse + period;
  }

  /**
   * Books up to so many seconds on the sets that have no excluded unit, filling each in turn from
   * the first given, and returns the seconds left over.
   */
  double book(int[] sets, int first, int excluded, double seconds) {
    double left = seconds;
    for (int i = 0; i < sets.length && left > 0 && left >= leastPulse; i++) {
      int units = sets[(first + i) % sets.length];
      double pulse = (units & excluded) == 0 ? Math.min(left, room(units)) : 0;
      if (pulse > 0 && pulse >= leastPulse) {
        add(units, pulse);
        left -= pulse;
      }
    }
    return left;
  }

  /** Whether a valve can obey this on-time: it is a whole pulse, or it prolongs one. */
  boolean accepts(int unit, double seconds) {
    return seconds > rounding() && (seconds >= leastPulse || remaining[unit] > 0);
  }

  /** A time that is less than this is only rounding. */
  double rounding() {
    return 1e-9 * period;
  }

  void add(int units, double seconds) {
    booked |= units;
    for (int rest = units; rest != 0; rest &= rest - 1) {
      remaining[Integer.numberOfTrailingZeros(rest)] += seconds;
    }
  }

  /** Writes one cycle's on-times, and returns the units that fire. */
  int take(double[] onTimes) {
    int firing = booked;
    Arrays.fill(onTimes, 0);
    for (int rest = firing; rest != 0; rest &= rest - 1) {
      int unit = Integer.numberOfTrailingZeros(rest);
      onTimes[unit] = Math.min(remaining[unit], period);
      remaining[unit] -= onTimes[unit];
      if (remaining[unit] < rounding()) {
        remaining[unit] = 0;
        booked &= ~(1 << unit);
      }
    }
    return firing;
  }

  void cancel() {
    Arrays.fill(remaining, 0);
    booked = 0;
  }

  /** The longest pulse that can be added on all of these units. */
  double room(int units) {
    double longest = 0;
    for (int rest = units & booked; rest != 0; rest &= rest - 1) {
      longest = Math.max(longest, remaining[Integer.numberOfTrailingZeros(rest)]);
    }
    return horizon - longest;
  }
}
