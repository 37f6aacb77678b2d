package dev.skein.tools.campaign;

import dev.skein.fsw.verdict.Failure;
import dev.skein.tools.results.ClosingLines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many of a campaign's runs had one kind of failure, and the first that did. */
record FailureCount(Failure first, int firstRun, boolean allowed, int runs, int of) {
  static List<FailureCount> among(List<RunOutcome> outcomes) {
    Map<Map.Entry<String, Boolean>, FailureCount> counts = new LinkedHashMap<>();
    for (RunOutcome outcome : outcomes) {
      for (Failure failure : outcome.verdict().failures()) {
        boolean allowed = outcome.verdict().allows(failure);
        counts.merge(
            Map.entry(failure.kind(), allowed),
            new FailureCount(failure, outcome.run(), allowed, 1, outcomes.size()),
            (so, next) -> new FailureCount(so.first, so.firstRun, allowed, so.runs + 1, so.of));
      }
    }
    return List.copyOf(counts.values());
  }

  String describe() {
    return Findings.share(runs, of, firstRun) + ClosingLines.describe(first);
  }
}
