package dev.skein.tools.campaign;

import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** How the runs fared under each kind of fault that they drew. */
final class FaultTable {
  private static final Pattern KIND = Pattern.compile("faults(\\[\\d+]|\\.\\d+)\\.kind");
  private static final int RUNS_NAMED = 5;

  private FaultTable() {}

  /** A header, then the kinds, the most harmful first. Empty if no kind of fault was drawn. */
  static List<List<String>> rows(List<RunOutcome> outcomes, List<DrawnColumn> inputs) {
    List<DrawnColumn> columns =
        inputs.stream().filter(input -> KIND.matcher(input.name()).matches()).toList();
    if (columns.isEmpty()) {
      return List.of();
    }
    Map<String, List<RunOutcome>> byKind = new TreeMap<>();
    for (RunOutcome outcome : outcomes) {
      columns.stream()
          .map(column -> column.of(outcome).text())
          .distinct()
          .forEach(kind -> byKind.computeIfAbsent(kind, any -> new ArrayList<>()).add(outcome));
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "fault",
            "runs",
            "failed",
            "max " + Metric.SHAPE_ERROR.key(),
            Metric.MIN_SEPARATION.key(),
            "max " + Metric.DELTA_V.key(),
            "failed runs"));
    byKind.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                kind -> -(double) failed(kind.getValue()).size() / kind.getValue().size()))
        .forEach(kind -> rows.add(row(kind.getKey(), kind.getValue())));
    return rows;
  }

  private static List<String> row(String kind, List<RunOutcome> runs) {
    List<String> failed = failed(runs);
    return List.of(
        kind,
        Integer.toString(runs.size()),
        Integer.toString(failed.size()),
        TextTable.number(values(runs, Metric.SHAPE_ERROR).max()),
        TextTable.number(values(runs, Metric.MIN_SEPARATION).min()),
        TextTable.number(values(runs, Metric.DELTA_V).max()),
        failed.stream().limit(RUNS_NAMED).collect(Collectors.joining(", "))
            + (failed.size() > RUNS_NAMED ? ", ..." : ""));
  }

  private static List<String> failed(List<RunOutcome> runs) {
    return runs.stream().filter(run -> !run.passed()).map(run -> "" + run.run()).toList();
  }

  private static DoubleStream values(List<RunOutcome> runs, Metric metric) {
    return runs.stream().flatMapToDouble(run -> run.get(metric.key()).stream());
  }
}
