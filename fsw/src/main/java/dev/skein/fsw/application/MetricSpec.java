package dev.skein.fsw.application;

/**
 * A number that sums up a run, and that a scenario's {@code require} can bound.
 *
 * @param key its name there and in summary.json, best ended by its unit, as in {@code rate_degps}
 */
public record MetricSpec(String key, String unit) {
  public MetricSpec {
    if (!key.matches("[A-Za-z][A-Za-z0-9_]{0,59}")) {
      throw new IllegalArgumentException("A metric's key is letters, digits and _: " + key);
    }
  }
}
