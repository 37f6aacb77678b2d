package dev.skein.tools.cli;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.timing.CycleStatistics;
import dev.skein.fsw.timing.Distribution;
import dev.skein.fsw.timing.ExecutionProfile;
import dev.skein.fsw.timing.TimingReport;
import dev.skein.fsw.timing.TimingVerdict;
import dev.skein.tools.results.TextTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A verdict's figures, for a terminal. */
@Internal
public final class TimingTables {
  private TimingTables() {}

  public static String of(TimingVerdict verdict) {
    TextTable host = new TextTable("host", "");
    verdict.host().byName().forEach((name, fact) -> host.row("  " + name, fact));
    host.row("  real_time_priority", verdict.prioritized() ? "yes" : "no");
    return host + "\n" + parts(verdict.report()) + "\n" + computers(verdict.report());
  }

  /** Each row covers all the computers that have a group, or a component, of that name. */
  private static TextTable parts(TimingReport report) {
    TextTable table = table("execution on all computers (us)", "budget");
    Map<String, List<ExecutionProfile.Group>> byName =
        report.profiles().stream()
            .flatMap(profile -> profile.groups.stream())
            .collect(
                Collectors.groupingBy(
                    group -> group.whole().name(), LinkedHashMap::new, Collectors.toList()));
    byName.forEach(
        (name, groups) -> {
          row(
              table,
              "  " + name,
              Distribution.merge(groups.stream().map(group -> group.whole().times())),
              TextTable.number(OptionalDouble.of(groups.get(0).budget())));
          groups.stream()
              .flatMap(group -> group.components().stream())
              .map(ExecutionProfile.Part::name)
              .distinct()
              .forEach(component -> row(table, "    " + component, timesOf(component, groups), ""));
        });
    return table;
  }

  private static Distribution timesOf(String component, List<ExecutionProfile.Group> groups) {
    return Distribution.merge(
        groups.stream()
            .flatMap(group -> group.components().stream())
            .filter(part -> part.name().equals(component))
            .map(ExecutionProfile.Part::times));
  }

  private static TextTable computers(TimingReport report) {
    TextTable table = table("", "");
    for (CycleStatistics computer : report.computers()) {
      table.row(computer.node + ": " + computer.missedDeadlines() + " missed deadlines");
      row(table, "  wake lateness (us)", computer.lateness, "");
      row(table, "  link latency (us)", computer.latency, "");
      report
          .profile(computer)
          .ifPresent(
              profile -> {
                row(table, "  whole cycle (us)", profile.cycle, "");
                row(table, "  bytes a cycle", profile.bytes, "");
              });
    }
    row(table, "bench wake lateness (us)", report.benchLateness(), "");
    row(
        table,
        report.collectorPauses().count() + " collector pauses (us)",
        report.collectorPauses(),
        "");
    return table;
  }

  private static TextTable table(String first, String last) {
    return new TextTable(cells(first, Distribution.COLUMNS, last));
  }

  private static void row(TextTable table, String name, Distribution values, String last) {
    table.row(cells(name, values.cells(), last));
  }

  private static String[] cells(String first, List<String> middle, String last) {
    return Stream.of(List.of(first), middle, List.of(last))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }
}
