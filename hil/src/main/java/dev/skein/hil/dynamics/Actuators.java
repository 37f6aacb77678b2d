package dev.skein.hil.dynamics;

/** The loads on one spacecraft through one cycle, piece by piece. */
@FunctionalInterface
public interface Actuators {
  /**
   * Writes the loads from a moment on, and returns the later moment at which they next change. Both
   * are in seconds from the cycle's start.
   */
  double loadsFrom(double moment, Loads loads);
}
