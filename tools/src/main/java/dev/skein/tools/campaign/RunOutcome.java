package dev.skein.tools.campaign;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.tools.results.RunResult;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How one run came out.
 *
 * @param digest empty if it crashed
 * @param metrics by their keys, without those that had no samples
 * @param unmet the keys of the metrics that missed their bounds
 * @param alarms the names of the warnings and errors that the flight side raised
 * @param error why it crashed; empty if it did not
 * @param verdict the first failure of each kind, and the warnings that the undispersed scenario
 *     lacks
 */
public record RunOutcome(
    int run,
    String digest,
    Map<String, Double> metrics,
    List<String> unmet,
    List<String> alarms,
    String error,
    Verdict verdict) {

  private static final int MOST_WARNINGS = 20;
  static final Verdict UNCHECKED =
      Verdict.CLEAN.withWarnings(
          List.of("Flown by a release that did not look for failures; --force flies it again"));

  /** With no failures or warnings. */
  public RunOutcome(
      int run,
      String digest,
      Map<String, Double> metrics,
      List<String> unmet,
      List<String> alarms,
      String error) {
    this(run, digest, metrics, unmet, alarms, error, Verdict.CLEAN);
  }

  /** {@code common} are the warnings that the campaign gives once for all its runs. */
  static RunOutcome of(int run, RunResult result, Collection<String> alarms, List<String> common) {

    List<String> unmet =
        result.scenario().requirements().stream()
            .filter(requirement -> !result.meets(requirement))
            .map(requirement -> requirement.spec().key())
            .toList();
    return new RunOutcome(
        run,
        result.digest(),
        result.values(),
        unmet,
        List.copyOf(alarms),
        "",
        brief(result.verdict(), common));
  }

  private static Verdict brief(Verdict whole, List<String> common) {
    Map<String, Failure> firsts = new LinkedHashMap<>();
    whole.failures().forEach(failure -> firsts.putIfAbsent(failure.kind(), failure));
    return new Verdict(
        List.copyOf(firsts.values()),
        whole.warnings().stream().filter(w -> !common.contains(w)).limit(MOST_WARNINGS).toList(),
        whole.allowed());
  }

  static RunOutcome crashed(int run, String why) {
    return new RunOutcome(run, "", Map.of(), List.of(), List.of(), why);
  }

  public static RunOutcome parse(String json) throws JsonProcessingException {
    try {
      return OutcomeJson.read(JsonInput.parse(json, "a run's outcome"));
    } catch (IOException | SettingsException e) {
      throw new JsonParseException(null, e.getMessage(), e);
    }
  }

  /** One line, which {@link #parse} reads back to the same bits. */
  public String toJson() throws JsonProcessingException {
    return OutcomeJson.write(this);
  }

  boolean crashed() {
    return digest.isEmpty();
  }

  boolean passed() {
    return !crashed() && unmet.isEmpty() && verdict.passed();
  }

  /** The kinds of failure that it had, and that were not allowed. */
  List<String> failures() {
    return verdict.failures().stream().filter(f -> !verdict.allows(f)).map(Failure::kind).toList();
  }

  /** The kinds of failure that it had, and that were allowed. */
  List<String> allowed() {
    return verdict.failures().stream().filter(verdict::allows).map(Failure::kind).toList();
  }

  /** Whether it flew and came out as an earlier build's did, which may have measured less. */
  boolean repeats(RunOutcome earlier) {
    return digest.equals(earlier.digest)
        && metrics.entrySet().containsAll(earlier.metrics.entrySet())
        && unmet.equals(earlier.unmet)
        && alarms.equals(earlier.alarms)
        && (earlier.unchecked() || failures().equals(earlier.failures()));
  }

  /** Whether it is from a journal of format 1, whose runs nothing searched for failures. */
  boolean unchecked() {
    return verdict.equals(UNCHECKED);
  }

  OptionalDouble get(MetricSpec metric) {
    return get(metric.key());
  }

  OptionalDouble get(String key) {
    Double value = metrics.get(key);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
