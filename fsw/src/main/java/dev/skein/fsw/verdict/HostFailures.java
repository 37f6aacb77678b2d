package dev.skein.fsw.verdict;

import dev.skein.fsw.api.Internal;
import java.util.ArrayList;
import java.util.List;

/** The failures of the host on which a run flew, which no scenario can allow. */
@Internal
public final class HostFailures {
  private static final String NOT_SAVED = "not-saved";

  private HostFailures() {}

  /** A sentence for each thing that could not be kept. */
  public static List<String> ofDisk(Verdict verdict) {
    return verdict.failures().stream()
        .filter(f -> f.kind().equals(NOT_SAVED))
        .map(Failure::text)
        .toList();
  }

  /** They are counted when the run ends, at {@code endTime}. */
  public static List<Failure> of(double endTime, long missedDeadlines, List<String> diskFailures) {
    List<Failure> failures = new ArrayList<>();
    if (missedDeadlines > 0) {
      String text = "Deadlines missed by the end of the run: " + missedDeadlines;
      failures.add(new Failure("missed-deadline", endTime, "", text));
    }
    diskFailures.forEach(text -> failures.add(new Failure(NOT_SAVED, endTime, "", text)));
    return failures;
  }
}
