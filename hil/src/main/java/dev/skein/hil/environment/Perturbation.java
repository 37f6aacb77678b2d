package dev.skein.hil.environment;

import dev.skein.hil.geometry.Vector;

/** The acceleration of one object beyond that of {@link Gravity}. */
@FunctionalInterface
public interface Perturbation {
  /** Writes it, in EME2000, for a state at so many seconds from the epoch. */
  void acceleration(
      double time, Vector positionEci, Vector velocityEci, double mass, Vector result);
}
