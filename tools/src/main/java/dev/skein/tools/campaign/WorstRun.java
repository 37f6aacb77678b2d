package dev.skein.tools.campaign;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.tools.results.TextTable;
import dev.skein.tools.scenario.Requirement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A run that failed, or came near to it.
 *
 * @param margin to the nearest bound, as a share of that bound; below 0 if it was missed, and
 *     lowest for a failure or a crash
 */
record WorstRun(RunOutcome outcome, double margin, String reason) {
  private static final int LISTED = 10;

  private static final Comparator<WorstRun> WORST_FIRST =
      Comparator.comparing((WorstRun run) -> run.outcome.passed())
          .thenComparingDouble(WorstRun::margin);

  /** The worst run for each requirement, then the next worst of all; in order, the worst first. */
  static List<WorstRun> among(
      List<RunOutcome> outcomes, List<Requirement> required, List<MetricSpec> metrics) {
    // Where nothing is required, the run with the most of the first metric is the worst.
    List<Requirement> requirements =
        required.isEmpty()
            ? metrics.stream()
                .limit(1)
                .map(first -> new Requirement(first, Optional.empty(), Optional.of(0.0)))
                .toList()
            : required;
    Stream<RunOutcome> worstOfEach =
        requirements.stream()
            .flatMap(
                requirement ->
                    outcomes.stream()
                        .filter(outcome -> !outcome.crashed())
                        .min(Comparator.comparingDouble(outcome -> margin(outcome, requirement)))
                        .stream());
    Stream<RunOutcome> worstOfAll =
        outcomes.stream().map(o -> of(o, requirements)).sorted(WORST_FIRST).map(WorstRun::outcome);
    return Stream.concat(worstOfEach, worstOfAll)
        .distinct()
        .limit(Math.max(LISTED, requirements.size() + 1))
        .map(outcome -> of(outcome, requirements))
        .sorted(WORST_FIRST)
        .toList();
  }

  private static WorstRun of(RunOutcome outcome, List<Requirement> requirements) {
    if (outcome.crashed()) {
      return new WorstRun(outcome, Double.NEGATIVE_INFINITY, "crashed: " + outcome.error());
    }
    Optional<Requirement> nearest =
        requirements.stream().min(Comparator.comparingDouble(r -> margin(outcome, r)));
    Stream<String> shown =
        outcome.passed() ? nearest.map(r -> r.spec().key()).stream() : outcome.unmet().stream();
    String values =
        Stream.concat(
                outcome.failures().stream(),
                shown.map(key -> key + " " + TextTable.number(outcome.get(key))))
            .collect(Collectors.joining(", "));
    return new WorstRun(
        outcome,
        outcome.failures().isEmpty()
            ? nearest.map(r -> margin(outcome, r)).orElse(0.0)
            : -Double.MAX_VALUE,
        (outcome.passed() ? "passed" : "failed") + (values.isEmpty() ? "" : ": " + values));
  }

  private static double margin(RunOutcome outcome, Requirement requirement) {
    if (outcome.get(requirement.spec()).isEmpty()) {
      return -Double.MAX_VALUE;
    }
    double value = outcome.get(requirement.spec()).orElseThrow();
    return Math.min(
        requirement.min().map(min -> (value - min) / scale(min)).orElse(Double.MAX_VALUE),
        requirement.max().map(max -> (max - value) / scale(max)).orElse(Double.MAX_VALUE));
  }

  private static double scale(double bound) {
    return bound == 0 ? 1 : Math.abs(bound);
  }
}
