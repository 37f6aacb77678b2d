package dev.skein.fsw.time;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;

/**
 * The base rate, and conversions between seconds and cycles.
 *
 * @param delayCycles what a computer sends in cycle k acts from cycle k + this
 */
public record CycleRate(double hertz, int delayCycles) {
  /** The longest delay that a scenario may have. */
  public static final int MOST_DELAY_CYCLES = 100;

  /** How far from whole a count of cycles may be, to allow for decimal fractions. */
  private static final double TOLERANCE = 1e-6;

  public CycleRate {
    if (!(hertz > 0 && Double.isFinite(hertz))) {
      throw new IllegalArgumentException("A cycle rate must be above 0 Hz, not " + hertz);
    }
    if (delayCycles < 1) {
      throw new IllegalArgumentException("A delay must be 1 cycle or more, not " + delayCycles);
    }
  }

  /** With the usual delay of one cycle. */
  public CycleRate(double hertz) {
    this(hertz, 1);
  }

  /** Seconds from a cycle's measurements until its commands begin to act. */
  public double delay() {
    return delayCycles * period();
  }

  /** Cycles from a cycle's measurements to the middle of the cycle in which its commands act. */
  public double lagCycles() {
    return delayCycles + 0.5;
  }

  /**
   * The period at which a loop with the usual delay would lag as much as this one, in seconds. A
   * gain that is limited by the period keeps its phase margin if it is limited by this.
   */
  public double equivalentPeriod() {
    return period() * (lagCycles() / 1.5);
  }

  /** Seconds in one cycle. */
  public double period() {
    return 1 / hertz;
  }

  /** The logical time of a cycle, in seconds. */
  public double time(long cycle) {
    return cycle / hertz;
  }

  /** The first cycle at or after a time. */
  public long firstCycleFrom(double seconds) {
    return (long) Math.ceil(seconds * hertz - TOLERANCE);
  }

  /** The nearest count of cycles, and at least one. */
  public int roughly(double seconds) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(seconds * hertz)));
  }

  /** A period as a count of cycles, or an error at its place if that is not a whole number. */
  public int wholeCycles(double seconds, Place place) {
    int cycles = roughly(seconds);
    if (Math.abs(seconds * hertz - cycles) > TOLERANCE) {
      throw place.error(
          Node.of(seconds).text()
              + " s is not a whole number of cycles at "
              + Node.of(hertz).text()
              + " Hz; use a multiple of "
              + Node.of(period()).text()
              + " s, or change cycle_hz");
    }
    return cycles;
  }

  /**
   * A period key as a count of cycles. One that was written must be whole; one that was left out
   * takes the count nearest to its usual value, so that any rate works with no other change.
   */
  public int period(Section section, Key<Double> key, double usualSeconds) {
    return section.has(key)
        ? wholeCycles(section.get(key), section.place(key))
        : roughly(usualSeconds);
  }
}
