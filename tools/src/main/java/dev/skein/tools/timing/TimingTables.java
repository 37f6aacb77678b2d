package dev.skein.tools.timing;

import dev.skein.tools.results.TextTable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A verdict's figures, for a terminal. */
public final class TimingTables {
  private TimingTables() {}

  public static String of(Verdict verdict) {
    TextTable host = new TextTable("host", "");
    verdict.host().byName().forEach((name, fact) -> host.row("  " + name, fact));
    host.row("  real_time_priority", verdict.prioritized() ? "yes" : "no");
    return host + "\n" + parts(verdict.report()) + "\n" + computers(verdict.report());
  }

  /** Every computer has the same components, so each row covers them all. */
  private static TextTable parts(TimingReport report) {
    TextTable table = table("execution on all computers (us)", "budget");
    List<ExecutionProfile> profiles = report.profiles();
    for (int g = 0; g < profiles.get(0).groups.size(); g++) {
      int index = g;
      List<ExecutionProfile.Group> groups =
          profiles.stream().map(profile -> profile.groups.get(index)).toList();
      ExecutionProfile.Group first = groups.get(0);
      row(
          table,
          "  " + first.whole().name(),
          Distribution.merge(groups.stream().map(group -> group.whole().times())),
          TextTable.number(OptionalDouble.of(first.budget())));
      for (ExecutionProfile.Part component : first.components()) {
        row(table, "    " + component.name(), timesOf(component.name(), groups), "");
      }
    }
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
      table.row(computer.spacecraft + ": " + computer.missedDeadlines() + " missed deadlines");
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
