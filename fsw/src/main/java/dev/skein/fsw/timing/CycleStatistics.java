package dev.skein.fsw.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** One computer's real-time cycles, as it or its bench saw them. One thread records. */
@Internal
public final class CycleStatistics {
  /** Of a period: the most that the guard takes, and a little to compute in. */
  private static final double COMPUTER_SHARE = 0.2;

  /** A link is slow if this percentile of its round trips is; a rare stall is another fault. */
  private static final double USUAL_PERCENT = 90;

  private static final double COVERED_PERCENT = 99;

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

  /** If deadlines were missed and the link is too slow for the delay, says so, and what to set. */
  public Optional<String> slowLink(CycleRate rate) {
    double usual = 2e-6 * latency.percentile(USUAL_PERCENT);
    if (missed == 0 || delayFor(usual, rate) <= rate.delayCycles()) {
      return Optional.empty();
    }
    double longest = 2e-6 * latency.percentile(COVERED_PERCENT);
    int needed = delayFor(longest, rate);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s loses outputs to latency: its link's round trip takes up to %.1f ms, and"
                + " delay_cycles: %d allows %.1f ms. %s",
            node,
            1e3 * longest,
            rate.delayCycles(),
            1e3 * (rate.delayCycles() - COMPUTER_SHARE) * rate.period(),
            needed > CycleRate.MOST_DELAY_CYCLES
                ? "Lower cycle_hz"
                : "Set delay_cycles: " + needed + " on the bench and every computer"));
  }

  private static int delayFor(double roundTripSeconds, CycleRate rate) {
    return (int) Math.ceil(roundTripSeconds * rate.hertz() + COMPUTER_SHARE);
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
