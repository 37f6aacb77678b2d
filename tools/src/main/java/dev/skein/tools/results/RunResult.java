package dev.skein.tools.results;

import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.hil.scoring.Metrics;
import dev.skein.tools.scenario.Requirement;
import dev.skein.tools.scenario.Scenario;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a run came out.
 *
 * @param digests each spacecraft's, by name, in the scenario's order
 */
public record RunResult(
    Scenario scenario, Metrics metrics, Map<String, String> digests, Verdict verdict) {

  public RunResult {
    digests = Collections.unmodifiableMap(new LinkedHashMap<>(digests));
  }

  /** Of a run with no failures, and no warnings but its scenario's. */
  public RunResult(Scenario scenario, Metrics metrics, Map<String, String> digests) {
    this(scenario, metrics, digests, Verdict.CLEAN.withWarnings(scenario.warnings()));
  }

  /** Whether it met its requirements, and had no failure that was not allowed. */
  public boolean passed() {
    return meetsRequirements() && verdict.passed();
  }

  public RunResult with(Verdict other) {
    return new RunResult(scenario, metrics, digests, other);
  }

  public String digest() {
    return OutputDigest.combine(digests.values());
  }

  public boolean meets(Requirement requirement) {
    return requirement.isMetBy(metrics.get(requirement.metric()));
  }

  public boolean meetsRequirements() {
    return scenario.requirements().stream().allMatch(this::meets);
  }
}
