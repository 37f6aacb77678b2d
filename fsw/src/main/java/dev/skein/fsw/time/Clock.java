package dev.skein.fsw.time;

/** A monotonic clock. Tests inject their own; no component ever sees one. */
@FunctionalInterface
public interface Clock {
  /** The host's monotonic clock, which a step of the wall clock does not move. */
  Clock SYSTEM = System::nanoTime;

  long nanos();
}
