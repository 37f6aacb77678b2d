package dev.skein.tools.campaign;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.tools.scenario.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * One metric over a campaign.
 *
 * @param sorted its values, from the runs that gave one
 * @param unmet how many runs flew to the end and missed its bound
 */
record MetricSample(
    MetricSpec metric, Optional<Requirement> requirement, double[] sorted, long unmet) {
  /** The percentiles that are reported. */
  static final List<Integer> LEVELS = List.of(0, 5, 50, 95, 99, 100);

  static MetricSample of(
      MetricSpec metric, List<Requirement> requirements, List<RunOutcome> outcomes) {
    return new MetricSample(
        metric,
        requirements.stream().filter(r -> r.spec().equals(metric)).findFirst(),
        outcomes.stream().flatMapToDouble(o -> o.get(metric).stream()).sorted().toArray(),
        outcomes.stream().filter(o -> o.unmet().contains(metric.key())).count());
  }

  static String label(int level) {
    return switch (level) {
      case 0 -> "min";
      case 50 -> "median";
      case 100 -> "max";
      default -> "p" + level;
    };
  }

  /** Whether the runs differ by more than rounding. */
  boolean varies() {
    return sorted.length > 0
        && sorted[sorted.length - 1] - sorted[0] > 1e-9 * (1 + Math.abs(sorted[0]));
  }

  /** Linear between the ordered values, as in NumPy and spreadsheets. */
  OptionalDouble percentile(int level) {
    if (sorted.length == 0) {
      return OptionalDouble.empty();
    }
    Percentile linear = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return OptionalDouble.of(level == 0 ? sorted[0] : linear.evaluate(sorted, level));
  }
}
