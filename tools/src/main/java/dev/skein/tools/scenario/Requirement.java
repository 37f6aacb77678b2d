package dev.skein.tools.scenario;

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
public record Requirement(Metric metric, Optional<Double> min, Optional<Double> max) {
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

  static final Key<Section> KEY =
      Key.of(
          "require",
          Type.section(
              new Keys(Arrays.stream(Metric.values()).<Key<?>>map(Requirement::keyOf).toList())),
          "Bounds on metrics. One that fails makes the exit status 1.");

  /** A metric with no samples fails any bound. */
  public boolean isMetBy(OptionalDouble value) {
    return value.isPresent()
        && value.getAsDouble() >= min.orElse(Double.NEGATIVE_INFINITY)
        && value.getAsDouble() <= max.orElse(Double.POSITIVE_INFINITY);
  }

  /** In the order written. */
  static List<Requirement> read(Section scenario) {
    Section require = scenario.find(KEY).orElse(new Section(Node.Mapping.EMPTY));
    return require.node().entries().keySet().stream()
        .flatMap(name -> Arrays.stream(Metric.values()).filter(metric -> metric.key().equals(name)))
        .map(metric -> of(metric, require.get(keyOf(metric))))
        .toList();
  }

  private static Requirement of(Metric metric, Section bounds) {
    return new Requirement(metric, bounds.find(MIN), bounds.find(MAX));
  }

  private static Key<Section> keyOf(Metric metric) {
    return Key.of(metric.key(), BOUNDS, "Its min, its max or both.");
  }
}
