package dev.skein.gnc.control.lqg;

import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.sensors.formation.Formation;

/**
 * The course of one period, in cycles. Everyone measures at its start, and fires after a wait in
 * which the shares arrive.
 */
record RoundSchedule(CycleRate rate, int period, int waitCycles) {
  private static final double LEAST_USUAL_SECONDS = 1;
  private static final double USUAL_WAIT_SECONDS = 3;

  /** One cycle to wait in, the delay before the impulse acts, and two for it to be delivered in. */
  static int leastPeriod(CycleRate rate) {
    return rate.delayCycles() + 3;
  }

  static RoundSchedule of(Formation formation, LawSettings settings) {
    CycleRate rate = formation.rate();
    int period = settings.period();
    if (!settings.section().has(LawSettings.PERIOD)) {
      // A third of it is to be long enough for a message to cross.
      int least = Math.max(3 * rate.delayCycles() + 1, rate.roughly(LEAST_USUAL_SECONDS));
      period *= (least + period - 1) / period;
    }
    double usualWait = Math.min(Math.max(USUAL_WAIT_SECONDS, rate.delay()), rate.time(period / 3));
    return new RoundSchedule(
        rate,
        period,
        formation.usesAff() ? rate.period(settings.section(), LqgLaw.WAIT, usualWait) : 0);
  }

  double periodSeconds() {
    return rate.time(period);
  }

  /** Seconds from a measurement to the start of the burn. */
  double lag() {
    return rate.time((long) waitCycles + rate.delayCycles());
  }

  /** A burn leaves half of the rest of the period spare, for thrusters that fall short. */
  double longestBurn() {
    return (periodSeconds() - lag()) / 2;
  }
}
