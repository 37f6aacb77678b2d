package dev.skein.hil.scoring;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** A run's results. A metric with no samples, or with one that was not finite, has no value. */
public record Metrics(Map<Metric, Double> values) {
  public Metrics {
    Map<Metric, Double> finite = new EnumMap<>(Metric.class);
    finite.putAll(values);
    finite.values().removeIf(value -> !Double.isFinite(value));
    values = Collections.unmodifiableMap(finite);
  }

  public OptionalDouble get(Metric metric) {
    Double value = values.get(metric);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
