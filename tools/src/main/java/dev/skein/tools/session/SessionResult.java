package dev.skein.tools.session;

import dev.skein.tools.results.HostFailures;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.timing.TimingReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a session came out.
 *
 * @param timing present in real time
 * @param discards for each craft, the frames set aside by the ends of its link in this process;
 *     empty if there was no link
 * @param diskFailures a sentence for each thing that could not be kept
 */
public record SessionResult(
    RunResult run,
    Optional<TimingReport> timing,
    Map<String, Map<String, Long>> discards,
    List<String> diskFailures) {
  public boolean passed() {
    return judged().passed();
  }

  /** The run, with missed deadlines and what could not be kept among its failures. */
  public RunResult judged() {
    double end = run.scenario().flight().rate().time(run.scenario().bench().lastCycle());
    long missed = timing.map(TimingReport::missedDeadlines).orElse(0L);
    return run.with(run.verdict().withFailures(HostFailures.of(end, missed, diskFailures)));
  }
}
