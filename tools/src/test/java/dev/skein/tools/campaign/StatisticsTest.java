package dev.skein.tools.campaign;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.FormationPlant;
import dev.skein.hil.scoring.Metric;
import dev.skein.tools.dispersion.Draw;
import dev.skein.tools.scenario.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static RunOutcome outcome(int run, double shape, double deltaV, String... unmet) {
    return new RunOutcome(
        run,
        "d",
        Map.of("shape_error_m", shape, "delta_v_mps", deltaV),
        List.of(unmet),
        List.of(),
        "");
  }

  @Property(seed = "1")
  void eachEndOfTheIntervalLeavesABinomialTailOfTwoAndAHalfPercent(
      @ForAll @IntRange(min = 1, max = 2000) int passed,
      @ForAll @IntRange(min = 1, max = 200) int failed) {
    int runs = passed + failed;
    PassRate rate = new PassRate(passed, runs);
    assertEquals(
        0.025, new BinomialDistribution(runs, rate.upper()).cumulativeProbability(passed), 1e-5);
    assertEquals(
        0.975,
        new BinomialDistribution(runs, rate.lower()).cumulativeProbability(passed - 1),
        1e-5);
  }

  @Test
  void withNoFailureTheIntervalHasAClosedForm() {
    PassRate rate = new PassRate(200, 200);
    assertEquals(Math.pow(0.025, 1.0 / 200), rate.lower(), 1e-8);
    assertEquals(
        "200 of 200 runs passed: 100.0%, and 98.1% to 100.0% with 95% confidence", rate.describe());
    assertTrue(new PassRate(9999, 10_000).describe().contains(": 99.9%"));
  }

  @Test
  void percentilesAreLinearBetweenTheRunsThatHaveAValue() {
    List<RunOutcome> outcomes =
        List.of(
            outcome(1, 30, 0), RunOutcome.crashed(2, "no"), outcome(3, 10, 0), outcome(4, 20, 0));
    MetricSample sample = MetricSample.of(FormationPlant.METRICS.get(0), List.of(), outcomes);
    assertArrayEquals(
        new double[] {10, 11, 20, 29, 29.8, 30},
        MetricSample.LEVELS.stream()
            .mapToDouble(level -> sample.percentile(level).orElseThrow())
            .toArray(),
        1e-12);
  }

  @Test
  void theWorstRunsIncludeTheWorstOfEachRequirement() {
    List<RunOutcome> outcomes =
        new ArrayList<>(List.of(outcome(1, 0.1, 9.9), RunOutcome.crashed(2, "no")));
    IntStream.rangeClosed(3, 30)
        .forEach(run -> outcomes.add(outcome(run, run, 1, "shape_error_m")));
    List<Requirement> required =
        List.of(
            new Requirement(Metric.SHAPE_ERROR, Optional.empty(), Optional.of(1.0)),
            new Requirement(Metric.DELTA_V, Optional.empty(), Optional.of(10.0)));
    assertEquals(
        List.of(2, 30, 29, 28, 27, 26, 25, 24, 23, 1),
        WorstRun.among(outcomes, required, FormationPlant.METRICS).stream()
            .map(worst -> worst.outcome().run())
            .toList());
  }

  @Test
  void aListedValueIsBlamedOnlyIfItGoesWithFailure() {
    List<RunOutcome> outcomes =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                run -> run % 4 == 0 ? outcome(run, 2, 1, "shape_error_m") : outcome(run, 0, 1))
            .toList();
    List<DrawnColumn> inputs =
        List.of(
            column("links", run -> run % 4 == 0 ? "chain" : "ring"),
            column("name", run -> run > 20 ? "x" : "y"));
    assertEquals(
        List.of(
            "10 of 10 failed runs missed shape_error_m.",
            "10 of 10 failed runs drew links = chain, against 0 of 30 passed runs."),
        new Sensitivity(outcomes, inputs, FormationPlant.METRICS).ofFailures());
  }

  private static DrawnColumn column(String name, IntFunction<String> drawn) {
    return new DrawnColumn(
        name,
        IntStream.rangeClosed(1, 40)
            .mapToObj(run -> new Draw.Cell(name, drawn.apply(run)))
            .toList());
  }
}
