package dev.skein.sensors.driver;

import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;

/** Reports an actuator's saturation once for each spell, however often it touches its limit. */
public final class SaturationWatch {
  /** A spell is over after this long within the limits, in s. */
  private static final double CALM_SECONDS = 30;

  private final Event saturated;
  private double spellEnds;

  public SaturationWatch(Event saturated) {
    this.saturated = saturated;
  }

  /** Call in each cycle that ends at a limit. */
  public void hit(Cycle cycle) {
    if (cycle.time() >= spellEnds) {
      saturated.raise();
    }
    spellEnds = cycle.time() + CALM_SECONDS;
  }
}
