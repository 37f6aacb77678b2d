package dev.skein.tools.campaign;

import dev.skein.fsw.api.Internal;
import dev.skein.tools.results.ClosingLines;
import dev.skein.tools.results.ClosingTable;
import dev.skein.tools.results.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** What a whole campaign showed. */
public final class Findings {
  private static final int WORST_PRINTED = 3;
  private static final int WARNINGS_LISTED = 10;

  private final Campaign campaign;
  private final List<RunOutcome> outcomes;
  private final RepeatCommands commands;
  private final List<DrawnColumn> inputs;

  /** {@code outcomes} are those of runs 1 to n, in order. */
  Findings(Campaign campaign, List<RunOutcome> outcomes, RepeatCommands commands) {
    this.campaign = campaign;
    this.outcomes = outcomes;
    this.commands = commands;
    inputs = DrawnColumn.of(campaign, outcomes.size());
  }

  public boolean allPassed() {
    return outcomes.stream().allMatch(RunOutcome::passed);
  }

  /** It begins PASSED or FAILED. */
  @Internal
  public String lastLine() {
    return ClosingLines.last(allPassed(), campaign.nominal());
  }

  /** For a terminal. */
  public String describe() {
    List<String> lines = new ArrayList<>();
    for (List<List<String>> rows : List.of(metricRows(), faultRows())) {
      if (rows.size() > 1) {
        TextTable table = new TextTable(rows.get(0).toArray(String[]::new));
        rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
        lines.add(table.toString());
      }
    }
    for (WorstRun worst : worst().stream().limit(WORST_PRINTED).toList()) {
      lines.add("run " + worst.outcome().run() + " " + worst.reason());
      lines.add("  " + repeat(worst.outcome()));
    }
    lines.add("");
    lines.addAll(patterns().ofFailures());
    warnings().forEach(warning -> lines.add("warning  " + warning.replace('\n', ' ')));
    failures().forEach(f -> lines.add((f.allowed() ? "allowed  " : "failure  ") + f.describe()));
    lines.add(passRate().describe());
    // A crash's message or a drawn word may hold characters that a terminal would obey.
    return String.join("\n", lines).replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  Campaign campaign() {
    return campaign;
  }

  List<RunOutcome> outcomes() {
    return outcomes;
  }

  List<DrawnColumn> inputs() {
    return inputs;
  }

  PassRate passRate() {
    return new PassRate(
        (int) outcomes.stream().filter(RunOutcome::passed).count(), outcomes.size());
  }

  /** Those that are required or have samples, the required ones first. */
  List<MetricSample> metrics() {
    return campaign.nominal().metrics().stream()
        .map(metric -> MetricSample.of(metric, campaign.nominal().requirements(), outcomes))
        .filter(sample -> sample.requirement().isPresent() || sample.sorted().length > 0)
        .sorted(Comparator.comparing(sample -> sample.requirement().isEmpty()))
        .toList();
  }

  /** A header, then a row for each of {@link #metrics}. */
  List<List<String>> metricRows() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("metric", MetricSample::label, "required", "missed"));
    for (MetricSample sample : metrics()) {
      rows.add(
          row(
              sample.metric().key(),
              level -> TextTable.number(sample.percentile(level)),
              sample.requirement().map(ClosingTable::bounds).orElse(""),
              sample.requirement().map(r -> Long.toString(sample.unmet())).orElse("")));
    }
    return rows;
  }

  List<FailureCount> failures() {
    return FailureCount.among(outcomes);
  }

  /** The scenario's own, then the runs'. Those that differ only in their figures count as one. */
  List<String> warnings() {
    Map<String, SortedMap<Integer, String>> alike = new LinkedHashMap<>();
    for (RunOutcome outcome : outcomes) {
      for (String warning : outcome.verdict().warnings()) {
        alike
            .computeIfAbsent(warning.replaceAll("-?\\d[\\d.eE+-]*", "0"), words -> new TreeMap<>())
            .putIfAbsent(outcome.run(), warning);
      }
    }
    List<String> all = new ArrayList<>(campaign.nominal().warnings());
    alike.values().stream()
        .sorted(Comparator.comparingInt(runs -> -runs.size()))
        .limit(WARNINGS_LISTED)
        .map(
            runs ->
                share(runs.size(), outcomes.size(), runs.firstKey()) + runs.get(runs.firstKey()))
        .forEach(all::add);
    if (alike.size() > WARNINGS_LISTED) {
      all.add(alike.size() - WARNINGS_LISTED + " rarer warnings are in " + RunsFile.NAME);
    }
    return all;
  }

  /** What goes before one run's words, where they stand for many runs'. */
  static String share(int runs, int of, int firstRun) {
    return "In " + runs + " of " + of + " runs, such as run " + firstRun + ": ";
  }

  List<WorstRun> worst() {
    return WorstRun.among(
        outcomes, campaign.nominal().requirements(), campaign.nominal().metrics());
  }

  List<List<String>> faultRows() {
    return FaultTable.rows(outcomes, inputs);
  }

  Sensitivity patterns() {
    // A column that only some kinds of fault fill, such as a size, cannot be compared across runs.
    return new Sensitivity(
        outcomes,
        inputs.stream().filter(DrawnColumn::isFull).toList(),
        campaign.nominal().metrics());
  }

  String repeat(RunOutcome outcome) {
    return commands.of(outcome.run());
  }

  private static List<String> row(
      String name, Function<Integer, String> ofLevel, String required, String missed) {
    List<String> cells = new ArrayList<>(List.of(name));
    MetricSample.LEVELS.stream().map(ofLevel).forEach(cells::add);
    cells.addAll(List.of(required, missed));
    return cells;
  }
}
