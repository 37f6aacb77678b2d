package dev.skein.tools.results;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.hil.host.RunEnd;
import dev.skein.hil.scoring.Metrics;
import dev.skein.tools.scenario.Requirement;
import dev.skein.tools.scenario.Scenario;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How a run came out.
 *
 * @param digests each spacecraft's, by name, in the scenario's order
 * @param values of the metrics, by their keys, without those that have none
 */
public record RunResult(
    Scenario scenario, Map<String, Double> values, Map<String, String> digests, Verdict verdict) {

  public RunResult {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    digests = Collections.unmodifiableMap(new LinkedHashMap<>(digests));
  }

  /** Of a run with no failures, and no warnings but its scenario's. */
  public RunResult(Scenario scenario, Metrics metrics, Map<String, String> digests) {
    this(scenario, metrics.byKey(), digests, Verdict.CLEAN.withWarnings(scenario.warnings()));
  }

  @Internal
  public static RunResult of(Scenario scenario, RunEnd end) {
    return new RunResult(scenario, end.metrics(), end.digests(), end.verdict());
  }

  /** Those of a formation. */
  public Metrics metrics() {
    return Metrics.ofKeys(values);
  }

  public OptionalDouble value(MetricSpec metric) {
    Double value = values.get(metric.key());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Whether it met its requirements, and had no failure that was not allowed. */
  public boolean passed() {
    return meetsRequirements() && verdict.passed();
  }

  @Internal
  public RunResult with(Verdict other) {
    return new RunResult(scenario, values, digests, other);
  }

  public String digest() {
    return OutputDigest.combine(digests.values());
  }

  public boolean meets(Requirement requirement) {
    return requirement.isMetBy(value(requirement.spec()));
  }

  public boolean meetsRequirements() {
    return scenario.requirements().stream().allMatch(this::meets);
  }
}
