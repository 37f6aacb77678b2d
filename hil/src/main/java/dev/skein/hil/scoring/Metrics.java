package dev.skein.hil.scoring;

import dev.skein.fsw.api.Internal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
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

  /** From values by their keys. Those of another application are left out. */
  @Internal
  public static Metrics ofKeys(Map<String, Double> byKey) {
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    Arrays.stream(Metric.values())
        .filter(metric -> byKey.containsKey(metric.key()))
        .forEach(metric -> values.put(metric, byKey.get(metric.key())));
    return new Metrics(values);
  }

  @Internal
  public Map<String, Double> byKey() {
    Map<String, Double> byKey = new LinkedHashMap<>();
    values.forEach((metric, value) -> byKey.put(metric.key(), value));
    return byKey;
  }

  public OptionalDouble get(Metric metric) {
    Double value = values.get(metric);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
