package dev.skein.tools.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.util.List;

/**
 * What a real-time run measured.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
public record TimingReport(
    CycleRate rate,
    List<CycleStatistics> computers,
    List<ExecutionProfile> profiles,
    Distribution benchLateness,
    Distribution collectorPauses) {
  public static TimingReport ofOne(CycleRate rate, ExecutionProfile own, Distribution pauses) {
    TimingReport all =
        from(dev.skein.fsw.timing.TimingReport.ofOne(rate, own.current, pauses.current));
    return new TimingReport(rate, all.computers, List.of(own), all.benchLateness, pauses);
  }

  public long missedDeadlines() {
    return current().missedDeadlines();
  }

  public String summary() {
    return current().summary();
  }

  public void write(JsonGenerator json) throws IOException {
    current().write(json);
  }

  @Internal
  public static TimingReport from(dev.skein.fsw.timing.TimingReport now) {
    return new TimingReport(
        now.rate(),
        now.computers().stream().map(CycleStatistics::new).toList(),
        now.profiles().stream().map(ExecutionProfile::from).toList(),
        new Distribution(now.benchLateness()),
        new Distribution(now.collectorPauses()));
  }

  dev.skein.fsw.timing.TimingReport current() {
    return new dev.skein.fsw.timing.TimingReport(
        rate,
        computers.stream().map(computer -> computer.current).toList(),
        profiles.stream().map(profile -> profile.current).toList(),
        benchLateness.current,
        collectorPauses.current);
  }
}
