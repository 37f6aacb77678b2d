package dev.skein.tools.scenario;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.scoring.Metric;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A bound that a metric must keep. */
public record Requirement(MetricSpec spec, Optional<Double> min, Optional<Double> max) {
  private static final Key<Double> MIN = Key.of("min", Type.NUMBER, "The least that passes.");
  private static final Key<Double> MAX = Key.of("max", Type.NUMBER, "The most that passes.");
  private static final Type<Section> BOUNDS =
      Type.section(Keys.of(MIN, MAX))
          .where(
              bounds -> bounds.has(MIN) || bounds.has(MAX), "has no bound; give min, max or both")
          .where(
              bounds ->
                  bounds
                      .find(MIN)
                      .flatMap(min -> bounds.find(MAX).filter(max -> max < min))
                      .isEmpty(),
              "has min above max, so nothing could pass; swap them");

  /** On one of the formation's metrics. */
  public Requirement(Metric metric, Optional<Double> min, Optional<Double> max) {
    this(new MetricSpec(metric.key(), metric.unit()), min, max);
  }

  /** Which of the formation's metrics it bounds. It throws for another application's. */
  public Metric metric() {
    return Arrays.stream(Metric.values())
        .filter(metric -> metric.key().equals(spec.key()))
        .findFirst()
        .orElseThrow();
  }

  /** A metric with no samples fails any bound. */
  public boolean isMetBy(OptionalDouble value) {
    return value.isPresent()
        && value.getAsDouble() >= min.orElse(Double.NEGATIVE_INFINITY)
        && value.getAsDouble() <= max.orElse(Double.POSITIVE_INFINITY);
  }

  static Key<Section> key(List<MetricSpec> metrics) {
    return Key.of(
        "require",
        Type.section(new Keys(metrics.stream().<Key<?>>map(Requirement::keyOf).toList())),
        "Bounds on metrics. One that fails makes the exit status 1.");
  }

  /** In the order written. */
  static List<Requirement> read(Section scenario, List<MetricSpec> metrics) {
    Section require = scenario.find(key(metrics)).orElse(new Section(Node.Mapping.EMPTY));
    return require.node().entries().keySet().stream()
        .flatMap(name -> metrics.stream().filter(metric -> metric.key().equals(name)))
        .map(metric -> of(metric, require.get(keyOf(metric))))
        .toList();
  }

  private static Requirement of(MetricSpec metric, Section bounds) {
    return new Requirement(metric, bounds.find(MIN), bounds.find(MAX));
  }

  private static Key<Section> keyOf(MetricSpec metric) {
    return Key.of(metric.key(), BOUNDS, "Its min, its max or both.");
  }
}
