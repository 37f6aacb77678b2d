package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;

/** G(t): what an impulse does to the six numbers that describe the end of a move. */
@Internal
public interface ImpulseResponse {
  /** How many numbers describe the end. They may be in any units. */
  int SIZE = 6;

  /** Writes the effect of 1 m/s along each axis at a time, as {@code effect[3 * row + axis]}. */
  void at(double time, double[] effect);
}
