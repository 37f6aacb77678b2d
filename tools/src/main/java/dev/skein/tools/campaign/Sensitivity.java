package dev.skein.tools.campaign;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.tools.results.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.correlation.SpearmansCorrelation;

/** Looks for what the failures share, and for the draws that move each metric. */
final class Sensitivity {
  private static final double FALSE_ALARM = 0.01;
  private static final int FEWEST_RUNS = 8;

  /** A drawn number that a metric rises or falls with, by Spearman's rank correlation. */
  record Driver(MetricSpec metric, DrawnColumn input, double correlation) {}

  private final List<RunOutcome> outcomes;
  private final List<DrawnColumn> inputs;
  private final List<MetricSpec> metrics;
  private final List<RunOutcome> failed;
  private final List<RunOutcome> passed;

  Sensitivity(List<RunOutcome> outcomes, List<DrawnColumn> inputs, List<MetricSpec> metrics) {
    this.metrics = metrics;
    this.outcomes = outcomes;
    this.inputs = inputs;
    failed = outcomes.stream().filter(outcome -> !outcome.passed()).toList();
    passed = outcomes.stream().filter(RunOutcome::passed).toList();
  }

  /** A sentence for each thing that sets the failed runs apart; none if no run failed. */
  List<String> ofFailures() {
    List<String> found = new ArrayList<>();
    if (failed.isEmpty()) {
      return found;
    }
    if (failed.stream().anyMatch(RunOutcome::crashed)) {
      found.add(share(failed, RunOutcome::crashed) + " failed runs crashed.");
    }
    for (String kind : names(RunOutcome::failures)) {
      found.add(
          share(failed, o -> o.failures().contains(kind))
              + " failed runs had the failure "
              + kind
              + ".");
    }
    for (String metric : names(RunOutcome::unmet)) {
      found.add(
          share(failed, o -> o.unmet().contains(metric)) + " failed runs missed " + metric + ".");
    }
    for (String alarm : names(RunOutcome::alarms)) {
      Predicate<RunOutcome> raised = outcome -> outcome.alarms().contains(alarm);
      if (fraction(failed, raised) > fraction(passed, raised)) {
        found.add(contrast("raised " + alarm, raised));
      }
    }
    List<String> draws = inputs.stream().flatMap(this::ofDraws).toList();
    found.addAll(draws);
    if (draws.isEmpty() && !inputs.isEmpty() && !passed.isEmpty()) {
      found.add("No one drawn value sets them apart from the passed runs by more than chance.");
    }
    return found;
  }

  /** For each metric, the correlations that chance would hardly give, the strongest first. */
  List<Driver> drivers() {
    List<Driver> found = new ArrayList<>();
    List<DrawnColumn> numeric = inputs.stream().filter(DrawnColumn::isNumeric).toList();
    for (MetricSpec metric : metrics) {
      List<RunOutcome> sampled = outcomes.stream().filter(o -> o.get(metric).isPresent()).toList();
      double[] values = sampled.stream().flatMapToDouble(o -> o.get(metric).stream()).toArray();
      numeric.stream()
          .map(input -> new Driver(metric, input, correlation(input.numbers(sampled), values)))
          .filter(driver -> isBeyondChance(driver.correlation, values.length))
          .sorted(Comparator.comparingDouble(driver -> -Math.abs(driver.correlation)))
          .forEach(found::add);
    }
    return found;
  }

  private Stream<String> ofDraws(DrawnColumn input) {
    if (input.isNumeric() && input.cells().stream().distinct().count() > FEWEST_RUNS) {
      return goesWithFailure(input.numbers(outcomes))
          ? Stream.of(
              input.name()
                  + " was "
                  + range(input.numbers(failed))
                  + " in the failed runs, and "
                  + range(input.numbers(passed))
                  + " in the passed ones.")
          : Stream.empty();
    }
    return failed.stream()
        .map(input::of)
        .distinct()
        .filter(cell -> isCommonerInFailures(outcome -> input.of(outcome).equals(cell)))
        .map(
            cell ->
                contrast(
                    "drew " + input.name() + " = " + cell.text(), o -> input.of(o).equals(cell)));
  }

  private boolean isCommonerInFailures(Predicate<RunOutcome> test) {
    return isBeyondChance(
        Math.max(0, correlation(marks(test), marks(o -> !o.passed()))), outcomes.size());
  }

  private boolean goesWithFailure(double[] values) {
    return isBeyondChance(correlation(values, marks(o -> !o.passed())), values.length);
  }

  /** With no relation, r is near normal with variance 1 / (n - 1). Each column shares the risk. */
  private boolean isBeyondChance(double correlation, int samples) {
    double tail = FALSE_ALARM / 2 / inputs.size();
    return Math.abs(correlation) * Math.sqrt(samples - 1)
        > new NormalDistribution().inverseCumulativeProbability(1 - tail);
  }

  /** Not a number if either is constant, which then passes no test. */
  private static double correlation(double[] x, double[] y) {
    return x.length < FEWEST_RUNS ? 0 : new SpearmansCorrelation().correlation(x, y);
  }

  private double[] marks(Predicate<RunOutcome> test) {
    return outcomes.stream().mapToDouble(outcome -> test.test(outcome) ? 1 : 0).toArray();
  }

  private List<String> names(Function<RunOutcome, List<String>> of) {
    return failed.stream().map(of).flatMap(List::stream).distinct().sorted().toList();
  }

  private String contrast(String what, Predicate<RunOutcome> test) {
    String against = passed.isEmpty() ? "" : ", against " + share(passed, test) + " passed runs";
    return share(failed, test) + " failed runs " + what + against + ".";
  }

  private static String share(List<RunOutcome> runs, Predicate<RunOutcome> test) {
    return runs.stream().filter(test).count() + " of " + runs.size();
  }

  private static double fraction(List<RunOutcome> runs, Predicate<RunOutcome> test) {
    return (double) runs.stream().filter(test).count() / Math.max(1, runs.size());
  }

  private static String range(double[] values) {
    return TextTable.number(Arrays.stream(values).min())
        + " to "
        + TextTable.number(Arrays.stream(values).max())
        + " (mean "
        + TextTable.number(Arrays.stream(values).average())
        + ")";
  }
}
