package dev.skein.tools.campaign;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.RunResult;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How one run came out.
 *
 * @param digest empty if it crashed
 * @param metrics by their keys, without those that had no samples
 * @param unmet the keys of the metrics that missed their bounds
 * @param alarms the names of the warnings and errors that the flight side raised
 * @param error why it crashed; empty if it did not
 */
public record RunOutcome(
    int run,
    String digest,
    Map<String, Double> metrics,
    List<String> unmet,
    List<String> alarms,
    String error) {

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static RunOutcome of(int run, RunResult result, Collection<String> alarms) {
    Map<String, Double> metrics = new LinkedHashMap<>();
    result.metrics().values().forEach((metric, value) -> metrics.put(metric.key(), value));
    List<String> unmet =
        result.scenario().requirements().stream()
            .filter(requirement -> !result.meets(requirement))
            .map(requirement -> requirement.metric().key())
            .toList();
    return new RunOutcome(run, result.digest(), metrics, unmet, List.copyOf(alarms), "");
  }

  static RunOutcome crashed(int run, String why) {
    return new RunOutcome(run, "", Map.of(), List.of(), List.of(), why);
  }

  public static RunOutcome parse(String json) throws JsonProcessingException {
    return JSON.readValue(json, RunOutcome.class);
  }

  /** One line, which {@link #parse} reads back to the same bits. */
  public String toJson() throws JsonProcessingException {
    return JSON.writeValueAsString(this);
  }

  boolean crashed() {
    return digest.isEmpty();
  }

  boolean passed() {
    return !crashed() && unmet.isEmpty();
  }

  OptionalDouble get(Metric metric) {
    Double value = metrics.get(metric.key());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
