package dev.skein.tools.session;

import dev.skein.tools.results.RunResult;
import dev.skein.tools.timing.TimingReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a session came out.
 *
 * @deprecated {@code skein run} and {@code skein bench} fly any application.
 */
@Deprecated
public record SessionResult(
    RunResult run,
    Optional<TimingReport> timing,
    Map<String, Map<String, Long>> discards,
    List<String> diskFailures) {
  /** By requirements and deadlines alone; {@link RunResult#passed} also counts failures. */
  public boolean passed() {
    return run.meetsRequirements() && timing.map(t -> t.missedDeadlines() == 0).orElse(true);
  }
}
