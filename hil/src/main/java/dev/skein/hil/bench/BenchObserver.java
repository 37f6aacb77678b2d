package dev.skein.hil.bench;

import dev.skein.fsw.telemetry.EventPacket;

/** Hears a run as it goes, on the bench's thread. It may keep whatever it is given. */
public interface BenchObserver {
  /** For each craft, at each output period. */
  default void truth(TruthRow row) {}

  /** For each craft, at each output period. */
  default void score(ScoreRow row) {}

  /** For each link and epoch that a filter has reported. */
  default void link(NavRow row) {}

  /** For each of the flight side's events, and the bench's own, whose component is "bench". */
  default void event(double time, String spacecraft, EventPacket event) {}
}
