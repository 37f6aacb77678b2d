package dev.skein.fsw.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.telemetry.CycleTiming;
import java.io.IOException;

/** One computer's real-time cycles, as it or its bench saw them. One thread records. */
@Internal
public final class CycleStatistics {
  public final String node;
  public final Distribution lateness = Distribution.ofTimes();
  public final Distribution execution = Distribution.ofTimes();
  public final Distribution latency = Distribution.ofTimes();
  private long skipped;
  private long starved;
  private long missed;

  public CycleStatistics(String node) {
    this.node = node;
  }

  public void ran(CycleTiming timing) {
    lateness.record(timing.latenessNanos);
    execution.record(timing.executionNanos);
    skipped += timing.skipped;
    starved += timing.inputFresh ? 0 : 1;
  }

  /** The time of one crossing, taken as half of what the round trip spent off the computer. */
  public void roundTrip(long nanos, CycleTiming timing) {
    latency.record((nanos - timing.heldNanos) / 2);
  }

  public void missed(long cycles) {
    missed += cycles;
  }

  /** The bench's count also has the outputs that left in time and did not come in time. */
  void missedAtLeast(long cycles) {
    missed = Math.max(missed, cycles);
  }

  void skippedAtEnd(long cycles) {
    skipped += cycles;
    missed += cycles;
  }

  public long missedDeadlines() {
    return missed;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeNumberField("cycles", lateness.count());
    json.writeNumberField("missed_deadlines", missed);
    json.writeNumberField("skipped_cycles", skipped);
    json.writeNumberField("cycles_without_input", starved);
    lateness.writeWithBins(json, "wake_lateness");
    execution.writeWithBins(json, "execution");
    latency.writeWithBins(json, "link_latency");
  }
}
