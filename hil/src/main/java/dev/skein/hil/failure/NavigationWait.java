package dev.skein.hil.failure;

import dev.skein.fsw.telemetry.EventPacket;

/** How long one craft has had a law to fly and no navigation, as its mode manager tells it. */
final class NavigationWait {
  static final double LONGEST_SECONDS = 300;

  private boolean hasLaw;
  private boolean acquiring;
  private boolean navigated;
  private double heardAt;
  private double waited;
  private double overdueAt = Double.NaN;

  NavigationWait(boolean hasLaw) {
    this.hasLaw = hasLaw;
  }

  void hear(double time, EventPacket event) {
    if (!event.component.equals("modeManager")) {
      return;
    }
    reach(time);
    if (event.name.equals("mode")) {
      acquiring = event.subject.equals("acquire");
      navigated |= event.subject.equals("formation");
    } else if (event.name.equals("law")) {
      hasLaw = !event.subject.equals("none");
    }
  }

  /** Counts the wait up to a time. */
  void reach(double time) {
    if (acquiring && hasLaw && time > heardAt) {
      waited += time - heardAt;
      if (waited > LONGEST_SECONDS && Double.isNaN(overdueAt)) {
        overdueAt = time - (waited - LONGEST_SECONDS);
      }
    }
    heardAt = Math.max(heardAt, time);
  }

  boolean failed() {
    return !navigated && waited > LONGEST_SECONDS;
  }

  double waited() {
    return waited;
  }

  /** When the wait became too long. */
  double overdueAt() {
    return overdueAt;
  }
}
