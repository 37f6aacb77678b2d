package dev.skein.fsw.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a real-time run measured.
 *
 * @param profiles of those computers that ran in this process
 * @param benchLateness empty if the bench ran elsewhere
 */
@Internal
public record TimingReport(
    CycleRate rate,
    List<CycleStatistics> computers,
    List<ExecutionProfile> profiles,
    Distribution benchLateness,
    Distribution collectorPauses) {

  /** As one computer saw its own cycles. */
  public static TimingReport ofOne(CycleRate rate, ExecutionProfile own, Distribution pauses) {
    return new TimingReport(
        rate, List.of(own.statistics()), List.of(own), Distribution.ofTimes(), pauses);
  }

  /** Summed over computers: the cycles that lacked their input, or whose output came too late. */
  public long missedDeadlines() {
    return computers.stream().mapToLong(CycleStatistics::missedDeadlines).sum();
  }

  /** In the order of {@link #computers}. */
  public List<Long> missedByComputer() {
    return computers.stream().map(CycleStatistics::missedDeadlines).toList();
  }

  /** One line, for the end of a run. */
  public String summary() {
    return String.format(
        Locale.ROOT,
        "%d missed deadlines; at p99, woke %.0f us late and computed for %.0f us",
        missedDeadlines(),
        lateness().percentile(99),
        execution().percentile(99));
  }

  /** Writes the {@code timing} field. */
  public void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("timing");
    json.writeNumberField("missed_deadlines", missedDeadlines());
    json.writeNumberField("cycle_hz", rate.hertz());
    lateness().writeWithBins(json, "wake_lateness");
    execution().writeWithBins(json, "execution");
    latency().writeWithBins(json, "link_latency");
    benchLateness.write(json, "bench_wake_lateness");
    collectorPauses.write(json, "collector_pauses");
    json.writeObjectFieldStart("spacecraft");
    for (CycleStatistics computer : computers) {
      json.writeObjectFieldStart(computer.node);
      computer.write(json);
      Optional<ExecutionProfile> profile = profile(computer);
      if (profile.isPresent()) {
        profile.get().write(json);
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  public Optional<ExecutionProfile> profile(CycleStatistics computer) {
    return profiles.stream().filter(p -> p.node().equals(computer.node)).findFirst();
  }

  Distribution lateness() {
    return Distribution.merge(computers.stream().map(computer -> computer.lateness));
  }

  Distribution execution() {
    return Distribution.merge(computers.stream().map(computer -> computer.execution));
  }

  Distribution latency() {
    return Distribution.merge(computers.stream().map(computer -> computer.latency));
  }
}
