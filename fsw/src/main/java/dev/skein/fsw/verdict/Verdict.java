package dev.skein.fsw.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is to be said of a run besides its metrics.
 *
 * @param failures in order of time, with those that are allowed
 * @param warnings a sentence for each doubt; none of them fails the run
 * @param allowed the kinds of failure that the run was meant to cause
 */
public record Verdict(List<Failure> failures, List<String> warnings, List<String> allowed) {
  public static final Verdict CLEAN = new Verdict(List.of(), List.of(), List.of());

  public Verdict {
    failures =
        failures.stream().distinct().sorted(Comparator.comparingDouble(Failure::time)).toList();
    warnings = warnings.stream().distinct().toList();
    allowed = List.copyOf(allowed);
  }

  public boolean allows(Failure failure) {
    return allowed.contains(failure.kind());
  }

  /** Whether every failure is allowed. */
  public boolean passed() {
    return failures.stream().allMatch(this::allows);
  }

  public Verdict withFailures(List<Failure> more) {
    return new Verdict(Stream.concat(failures.stream(), more.stream()).toList(), warnings, allowed);
  }

  public Verdict withWarnings(List<String> more) {
    return new Verdict(failures, Stream.concat(warnings.stream(), more.stream()).toList(), allowed);
  }
}
