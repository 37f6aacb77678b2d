package dev.skein.gnc.safety;

import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;

/**
 * How fast the guards of one formation work. All must agree on it.
 *
 * @param reportPeriod cycles between a craft's reports of its state
 * @param reaction the time constant with which a guard acts, in seconds
 */
record GuardTiming(int reportPeriod, double reaction) {
  private static final double LONGEST_REPORT_SECONDS = 0.5;

  /** Between reports, full thrust moves a craft by at most this share of the radius. */
  private static final double UNSEEN_SHARE = 0.01;

  /** A slower navigation is bridged by its own dead reckoning. */
  private static final double SLOWEST_NAVIGATION_SECONDS = 2;

  /** The reaction is this many times as long as news takes, so that lag does not make it ring. */
  private static final double LAGS = 4;

  static GuardTiming of(Formation formation, double radius) {
    CycleRate rate = formation.rate();
    double agility =
        formation.members().stream().mapToDouble(GuardTiming::authority).max().orElseThrow();
    int period =
        rate.roughly(
            Math.min(LONGEST_REPORT_SECONDS, Math.sqrt(2 * UNSEEN_SHARE * radius / agility)));
    double navigation =
        Math.min(SLOWEST_NAVIGATION_SECONDS, rate.time(formation.navigation().period()));
    // A report takes the delay to arrive, and the thrust that answers it takes the delay to act.
    long news = period + 2L * rate.delayCycles();
    return new GuardTiming(period, LAGS * rate.time(news) + navigation);
  }

  /** The acceleration that a craft can make in any direction. */
  static double authority(Member member) {
    return member.freeFlying() ? 0 : member.vehicle().maxForce() / member.vehicle().mass();
  }
}
