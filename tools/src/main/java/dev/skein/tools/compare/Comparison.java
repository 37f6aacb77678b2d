package dev.skein.tools.compare;

import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with a row for each run. */
public final class Comparison {
  private static final List<Metric> METRICS =
      List.of(
          Metric.SETTLING_TIME,
          Metric.SHAPE_ERROR,
          Metric.TRACKING_ERROR,
          Metric.POINTING_ERROR,
          Metric.DELTA_V,
          Metric.MIN_SEPARATION,
          Metric.CROSSLINK_BYTES);

  private final List<List<String>> rows = new ArrayList<>();

  private Comparison() {
    rows.add(cells(List.of("run", "law", "passed"), Metric::key, List.of("warnings", "failures")));
  }

  /**
   * Reads each run's folder or summary, or throws a {@code SettingsException} for the first bad
   * one.
   */
  public static Comparison of(List<Path> runs, Consumer<String> warnings) throws IOException {
    Comparison table = new Comparison();
    for (Path path : runs) {
      FinishedRun run = FinishedRun.read(path, warnings);
      String name = Spelling.printable(label(run.folder(), runs));
      table.rows.add(
          cells(
              List.of(name, Spelling.printable(run.law()), run.passed() ? "yes" : "no"),
              metric -> TextTable.number(run.metric(metric)),
              List.of(run.warningCount(), run.failures())));
    }
    return table;
  }

  public String toText() {
    TextTable table = new TextTable(rows.get(0).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
    return table.toString();
  }

  public String toMarkdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      UnaryOperator<String> escape =
          lines.isEmpty()
              ? cell -> cell
              : cell -> cell.replaceAll("[\\\\|`*_<>\\[\\]&~]", "\\\\$0");
      lines.add(row.stream().map(escape).collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    lines.add(1, "|---".repeat(rows.get(0).size()) + "|\n");
    return String.join("", lines);
  }

  /** A folder's own name, unless another run's has the same. */
  private static String label(Path folder, List<Path> runs) {
    Path name = folder.toAbsolutePath().normalize().getFileName();
    long alike =
        runs.stream()
            .map(FinishedRun::folderOf)
            .filter(other -> Objects.equals(other.toAbsolutePath().normalize().getFileName(), name))
            .count();
    return (name == null || alike > 1 ? folder : name).toString();
  }

  private static List<String> cells(
      List<String> first, Function<Metric, String> ofMetric, List<String> last) {
    return Stream.of(first, METRICS.stream().map(ofMetric).toList(), last)
        .flatMap(List::stream)
        .toList();
  }
}
