package dev.skein.tools.results;

import dev.skein.fsw.computer.OutputDigest;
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
public record RunResult(Scenario scenario, Metrics metrics, Map<String, String> digests) {

  public RunResult {
    digests = Collections.unmodifiableMap(new LinkedHashMap<>(digests));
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
