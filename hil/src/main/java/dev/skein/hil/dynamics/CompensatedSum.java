package dev.skein.hil.dynamics;

import dev.skein.hil.geometry.Vector;

/**
 * A vector that grows by small steps, and keeps what each addition rounds off (Kahan). Without it,
 * rounding at 7000 km would move two craft micrometres apart in an orbit.
 */
final class CompensatedSum {
  final Vector value = new Vector();
  private final Vector lost = new Vector();
  private final Vector before = new Vector();

  void add(Vector step) {
    lost.plus(step);
    before.set(value);
    value.plus(lost);
    lost.plus(before.minus(value));
  }
}
