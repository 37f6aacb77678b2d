package dev.skein.fsw.application;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** An application's plant as declared: how to make one, what it reads and what it reports. */
public final class PlantSpec {
  /** Reads a whole scenario, whose keys have been checked one by one. */
  @FunctionalInterface
  public interface Reader {
    /** Paths in the scenario are relative to {@code folder}. */
    Mission read(Section scenario, Path folder, Consumer<String> warnings);
  }

  private final Keys keys;
  private final Reader reader;
  private final boolean readsFlightKeys;
  private final List<MetricSpec> metrics;
  private final List<Table> tables;
  private final List<String> failureKinds;

  private PlantSpec(
      Keys keys,
      Reader reader,
      boolean readsFlightKeys,
      List<MetricSpec> metrics,
      List<Table> tables,
      List<String> failureKinds) {
    this.keys = keys;
    this.reader = reader;
    this.readsFlightKeys = readsFlightKeys;
    this.metrics = metrics;
    this.tables = tables;
    this.failureKinds = failureKinds;
  }

  /**
   * The usual plant. {@code keys} are those that only the bench knows, and {@code plant} is given
   * the whole scenario. A key named {@code file} comes as an absolute path. It may refuse the
   * scenario with {@link Section#error}.
   */
  public static PlantSpec of(Keys keys, BiFunction<Section, PlantContext, Plant> plant) {
    Reader reader = (scenario, folder, warnings) -> run -> plant.apply(scenario, run);
    return new PlantSpec(keys, reader, false, List.of(), List.of(), List.of());
  }

  /**
   * For an application that reads files once for many runs, or derives what its computers are told.
   * {@code keys} are then all of the scenario's own, in place of the application's.
   */
  public static PlantSpec reading(Keys keys, Reader reader) {
    return new PlantSpec(keys, reader, true, List.of(), List.of(), List.of());
  }

  public PlantSpec withMetrics(MetricSpec... all) {
    Set<String> seen = new HashSet<>();
    for (MetricSpec metric : all) {
      if (!seen.add(metric.key())) {
        throw new IllegalArgumentException(
            "Two metrics have the key " + metric.key() + "; give one of them another");
      }
    }
    return new PlantSpec(keys, reader, readsFlightKeys, List.of(all), tables, failureKinds);
  }

  public PlantSpec withTables(Table... all) {
    Set<String> names = new HashSet<>(Set.of("telemetry"));
    for (Table table : all) {
      if (!names.add(table.name())) {
        throw new IllegalArgumentException(
            "A run already has a " + table.fileName() + "; give the table another name");
      }
    }
    return new PlantSpec(keys, reader, readsFlightKeys, metrics, List.of(all), failureKinds);
  }

  /** The kinds that a scenario may {@code allow}. */
  public PlantSpec withFailureKinds(String... all) {
    return new PlantSpec(keys, reader, readsFlightKeys, metrics, tables, List.of(all));
  }

  /** A scenario's keys, beside those that every application has. */
  @Internal
  public Keys scenarioKeys(Application application) {
    return readsFlightKeys ? keys : application.keys().and(keys);
  }

  public Reader reader() {
    return reader;
  }

  public List<MetricSpec> metrics() {
    return metrics;
  }

  public List<Table> tables() {
    return tables;
  }

  public List<String> failureKinds() {
    return failureKinds;
  }
}
