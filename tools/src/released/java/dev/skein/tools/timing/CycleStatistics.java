package dev.skein.tools.timing;

import dev.skein.fsw.telemetry.CycleTiming;

/**
 * One computer's real-time cycles.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
public final class CycleStatistics {
  final dev.skein.fsw.timing.CycleStatistics current;

  public CycleStatistics(String spacecraft) {
    this(new dev.skein.fsw.timing.CycleStatistics(spacecraft));
  }

  CycleStatistics(dev.skein.fsw.timing.CycleStatistics current) {
    this.current = current;
  }

  public void ran(CycleTiming timing) {
    current.ran(timing);
  }

  public void roundTrip(long nanos, CycleTiming timing) {
    current.roundTrip(nanos, timing);
  }

  public void missed(long cycles) {
    current.missed(cycles);
  }
}
