package dev.skein.tools.compare;

import dev.skein.fsw.settings.Spelling;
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

/** A table with a row for each run, and a column for each metric that one of them has. */
public final class Comparison {
  private record Column(String heading, Function<FinishedRun, String> cell) {}

  private final List<List<String>> rows = new ArrayList<>();

  private Comparison(List<Column> columns, List<FinishedRun> runs) {
    rows.add(columns.stream().map(Column::heading).map(Spelling::printable).toList());
    for (FinishedRun run : runs) {
      rows.add(columns.stream().map(column -> column.cell().apply(run)).toList());
    }
  }

  /**
   * Reads each run's folder or summary, or throws a {@code SettingsException} for the first bad
   * one.
   */
  public static Comparison of(List<Path> runs, Consumer<String> warnings) throws IOException {
    List<FinishedRun> read = new ArrayList<>();
    for (Path path : runs) {
      read.add(FinishedRun.read(path, warnings));
    }
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("run", run -> Spelling.printable(label(run.folder(), runs))));
    if (read.stream().map(FinishedRun::application).distinct().count() > 1) {
      columns.add(new Column("application", run -> Spelling.printable(run.application())));
    }
    if (read.stream().anyMatch(FinishedRun::isFormation)) {
      columns.add(new Column("law", run -> Spelling.printable(run.law())));
    }
    columns.add(new Column("passed", run -> run.passed() ? "yes" : "no"));
    read.stream()
        .flatMap(run -> run.metricKeys().stream())
        .distinct()
        .forEach(key -> columns.add(new Column(key, run -> TextTable.number(run.metric(key)))));
    columns.add(new Column("warnings", FinishedRun::warningCount));
    columns.add(new Column("failures", FinishedRun::failures));
    return new Comparison(columns, read);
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
          cell ->
              // A heading that is a plain key needs no escape, and reads better without.
              lines.isEmpty() && cell.matches("[A-Za-z]\\w*")
                  ? cell
                  : cell.replaceAll("[\\\\|`*_<>\\[\\]&~]", "\\\\$0");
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
}
