package dev.skein.tools.scenario;

import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import java.util.Locale;

/**
 * The cheapest separate burns that undo one orbit's drift of a relative orbit, in m/s (D'Amico
 * 2010, chapter 2). The drift of dl costs nothing, as a small steady da cancels it.
 *
 * @param first along track, as is {@code second}, half an orbit later
 */
record KeepingBurns(double first, double second, double normal, double period) {
  /** {@code drag} is the mean along-track acceleration relative to the origin. */
  static KeepingBurns of(RelativeElements slot, ElementDrift drift, double drag) {
    RelativeElements change =
        drift.advance(new RelativeElements().set(slot), drift.period()).subtract(slot);
    double n = drift.meanMotion();
    double rise = 2 * drag / n * drift.period();
    return new KeepingBurns(
        n / 4 * Math.abs(rise + change.eccentricity()),
        n / 4 * Math.abs(rise - change.eccentricity()),
        n * change.inclination(),
        drift.period());
  }

  double total() {
    return first + second + normal;
  }

  /** In mm/s. */
  String describe() {
    return String.format(
        Locale.ROOT,
        "%.2f and %.2f along track, %.2f normal",
        1e3 * first,
        1e3 * second,
        1e3 * normal);
  }
}
