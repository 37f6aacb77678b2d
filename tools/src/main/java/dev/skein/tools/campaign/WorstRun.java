package dev.skein.tools.campaign;

import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.TextTable;
import dev.skein.tools.scenario.Requirement;
import java.util.Arrays;
import java.util.Collections;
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

  /** Stands in where a scenario requires nothing: the largest shape error is then the worst. */
  private static final Requirement SHAPE =
      new Requirement(Metric.SHAPE_ERROR, Optional.empty(), Optional.of(0.0));

  private static final Comparator<WorstRun> WORST_FIRST =
      Comparator.comparing((WorstRun run) -> run.outcome.passed())
          .thenComparingDouble(WorstRun::margin);

  /** The worst run for each requirement, then the next worst of all; in order, the worst first. */
  static List<WorstRun> among(List<RunOutcome> outcomes, List<Requirement> required) {
    List<Requirement> requirements = required.isEmpty() ? List.of(SHAPE) : required;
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
    Requirement nearest =
        Collections.min(requirements, Comparator.comparingDouble(r -> margin(outcome, r)));
    Stream<Metric> shown =
        outcome.passed()
            ? Stream.of(nearest.metric())
            : Arrays.stream(Metric.values()).filter(m -> outcome.unmet().contains(m.key()));
    String values =
        Stream.concat(
                outcome.failures().stream(),
                shown.map(metric -> metric.key() + " " + TextTable.number(outcome.get(metric))))
            .collect(Collectors.joining(", "));
    return new WorstRun(
        outcome,
        outcome.failures().isEmpty() ? margin(outcome, nearest) : -Double.MAX_VALUE,
        (outcome.passed() ? "passed: " : "failed: ") + values);
  }

  private static double margin(RunOutcome outcome, Requirement requirement) {
    if (outcome.get(requirement.metric()).isEmpty()) {
      return -Double.MAX_VALUE;
    }
    double value = outcome.get(requirement.metric()).orElseThrow();
    return Math.min(
        requirement.min().map(min -> (value - min) / scale(min)).orElse(Double.MAX_VALUE),
        requirement.max().map(max -> (max - value) / scale(max)).orElse(Double.MAX_VALUE));
  }

  private static double scale(double bound) {
    return bound == 0 ? 1 : Math.abs(bound);
  }
}
