package dev.skein.tools.results;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.verdict.Failure;
import java.util.ArrayList;
import java.util.List;

/** The failures of the host on which a run flew, which no scenario can allow. */
@Internal
public final class HostFailures {
  private HostFailures() {}

  /** They are counted when the run ends, at {@code endTime}. */
  public static List<Failure> of(double endTime, long missedDeadlines, List<String> diskFailures) {
    List<Failure> failures = new ArrayList<>();
    if (missedDeadlines > 0) {
      String text = "Deadlines missed by the end of the run: " + missedDeadlines;
      failures.add(new Failure("missed-deadline", endTime, "", text));
    }
    diskFailures.forEach(text -> failures.add(new Failure("not-saved", endTime, "", text)));
    return failures;
  }
}
