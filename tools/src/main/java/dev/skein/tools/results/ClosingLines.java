package dev.skein.tools.results;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.tools.scenario.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The last lines of a run: its warnings, its failures, and one that begins PASSED or FAILED. */
@Internal
public final class ClosingLines {
  /** A crowd can fail a hundred times in one way, and the summary file holds them all. */
  private static final int SHOWN_OF_A_KIND = 5;

  private ClosingLines() {}

  public static List<String> of(RunResult result) {
    return lines(result.verdict(), last(result.passed(), result.scenario()));
  }

  public static String last(boolean passed, Scenario scenario) {
    if (!passed) {
      return "FAILED";
    }
    return scenario.requirements().isEmpty() ? "PASSED (nothing was required)" : "PASSED";
  }

  /** For a computer alone, which knows no metrics. */
  public static List<String> of(Verdict verdict) {
    return lines(verdict, verdict.passed() ? "PASSED" : "FAILED");
  }

  /** Such as {@code reentry at 12.5 s, left: Fell below 100 km}. */
  public static String describe(Failure failure) {
    BigDecimal time = BigDecimal.valueOf(failure.time()).setScale(3, RoundingMode.HALF_EVEN);
    return oneLine(
        failure.kind()
            + (" at " + time.stripTrailingZeros().toPlainString() + " s")
            + (failure.node().isEmpty() ? "" : ", " + failure.node())
            + (": " + failure.text()));
  }

  /** Users' text must not begin a line of its own, nor steer the terminal. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static List<String> lines(Verdict verdict, String last) {
    List<String> lines = new ArrayList<>();
    verdict.warnings().forEach(warning -> lines.add("warning  " + oneLine(warning)));
    Map<String, List<Failure>> byKind =
        verdict.failures().stream()
            .collect(Collectors.groupingBy(Failure::kind, LinkedHashMap::new, Collectors.toList()));
    byKind.forEach(
        (kind, all) -> {
          String label = verdict.allows(all.get(0)) ? "allowed  " : "failure  ";
          all.stream().limit(SHOWN_OF_A_KIND).forEach(one -> lines.add(label + describe(one)));
          if (all.size() > SHOWN_OF_A_KIND) {
            lines.add(
                label + kind + ": " + (all.size() - SHOWN_OF_A_KIND) + " more in the summary");
          }
        });
    lines.add(last);
    return lines;
  }
}
