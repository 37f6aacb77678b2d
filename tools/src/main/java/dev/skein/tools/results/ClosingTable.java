package dev.skein.tools.results;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.tools.scenario.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Each requirement against its result, then the metrics that have none. */
public final class ClosingTable {
  private ClosingTable() {}

  public static String of(RunResult result) {
    TextTable table = new TextTable("metric", "result", "required", "");
    List<Requirement> requirements = result.scenario().requirements();
    for (Requirement requirement : requirements) {
      OptionalDouble value = result.value(requirement.spec());
      table.row(
          requirement.spec().key(),
          value.isPresent() ? TextTable.number(value) : "no samples",
          bounds(requirement),
          result.meets(requirement) ? "pass" : "FAIL");
    }
    for (MetricSpec metric : result.scenario().metrics()) {
      OptionalDouble value = result.value(metric);
      if (value.isPresent() && requirements.stream().noneMatch(r -> r.spec().equals(metric))) {
        table.row(metric.key(), TextTable.number(value));
      }
    }
    return table.toString();
  }

  /** In words, such as {@code at most 0.01}. */
  public static String bounds(Requirement requirement) {
    Optional<String> min = requirement.min().map(v -> TextTable.number(OptionalDouble.of(v)));
    Optional<String> max = requirement.max().map(v -> TextTable.number(OptionalDouble.of(v)));
    if (min.isPresent() && max.isPresent()) {
      return min.get() + " to " + max.get();
    }
    return min.map(bound -> "at least " + bound).orElseGet(() -> "at most " + max.orElseThrow());
  }
}
