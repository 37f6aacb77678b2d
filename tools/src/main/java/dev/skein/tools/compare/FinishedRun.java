package dev.skein.tools.compare;

import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.fsw.verdict.VerdictJson;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What a run's folder says of its outcome.
 *
 * @param metricKeys those worth a column, with a value or without
 */
record FinishedRun(
    Path folder,
    String application,
    List<String> metricKeys,
    String law,
    boolean passed,
    Section metrics,
    Optional<Verdict> verdict) {
  private static final String UNKNOWN = "-";
  private static final String REMEDY = "Name a folder that skein run or skein bench wrote.";
  private static final Key<Integer> FORMAT =
      Key.of(
          "format",
          Type.integer(1, Integer.MAX_VALUE)
              .where(
                  format -> format == SummaryFile.FORMAT,
                  "is from a later Skein; use the one that wrote it"),
          REMEDY);
  private static final Key<Boolean> PASSED = Key.of("passed", Type.FLAG, REMEDY);
  private static final Key<Node.Mapping> METRICS =
      Key.of("metrics", Type.ANY.map(Keys::asMapping), REMEDY);

  private static final Key<Node.Mapping> UNITS = Key.of("units", METRICS.type(), REMEDY);
  private static final List<Metric> OF_A_FORMATION =
      List.of(
          Metric.SETTLING_TIME,
          Metric.SHAPE_ERROR,
          Metric.TRACKING_ERROR,
          Metric.POINTING_ERROR,
          Metric.DELTA_V,
          Metric.MIN_SEPARATION,
          Metric.CROSSLINK_BYTES,
          Metric.HOLD_DELTA_V,
          Metric.MIN_RN_SEPARATION);

  /** A loop that blew up has figures past the limits of a setting. */
  private static final Type<Double> FIGURE = Type.number(-Double.MAX_VALUE, Double.MAX_VALUE);

  static Path folderOf(Path run) {
    return Files.isRegularFile(run) ? run.resolveSibling("") : run;
  }

  static FinishedRun read(Path run, Consumer<String> warnings) throws IOException {
    Path file = Files.isRegularFile(run) ? run : run.resolve(SummaryFile.NAME);
    if (!Files.isRegularFile(file)) {
      throw new Place(run.toString(), 0, "")
          .error(
              Files.exists(run)
                  ? "has no " + SummaryFile.NAME + "; name the folder of a finished run"
                  : "no such folder; check the path");
    }
    Section summary = JsonInput.read(file, warnings);
    summary.get(FORMAT);
    String application = summary.get(RunKeys.APPLICATION);
    boolean formation = application.equals(RunKeys.USUAL_APPLICATION);
    return new FinishedRun(
        folderOf(run),
        application,
        formation
            ? OF_A_FORMATION.stream().map(Metric::key).toList()
            : List.copyOf(summary.get(summary.has(UNITS) ? UNITS : METRICS).entries().keySet()),
        formation ? law(folderOf(run), warnings) : UNKNOWN,
        summary.get(PASSED),
        new Section(summary.get(METRICS)),
        VerdictJson.read(summary));
  }

  boolean isFormation() {
    return application.equals(RunKeys.USUAL_APPLICATION);
  }

  /** Their kinds, each once. */
  String failures() {
    return verdict.map(FinishedRun::kinds).orElse(UNKNOWN);
  }

  String warningCount() {
    return verdict.map(known -> Integer.toString(known.warnings().size())).orElse(UNKNOWN);
  }

  private static String kinds(Verdict verdict) {
    return verdict.failures().isEmpty()
        ? "none"
        : verdict.failures().stream()
            .map(f -> Spelling.printable(f.kind()) + (verdict.allows(f) ? " (allowed)" : ""))
            .distinct()
            .collect(Collectors.joining(", "));
  }

  OptionalDouble metric(String key) {
    return metrics
        .find(Key.of(key, FIGURE, ""))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /** The figures stand without it, so a scenario that is lost or damaged is no error. */
  private static String law(Path folder, Consumer<String> warnings) {
    Path file = folder.resolve(RunLog.SCENARIO);
    if (!Files.isRegularFile(file)) {
      return UNKNOWN;
    }
    try {
      return Keys.asMapping(YamlReader.read(file, warnings))
          .find(FlightConfiguration.CONTROL.name())
          .flatMap(control -> new Section(Keys.asMapping(control)).find(LawSettings.LAW))
          .orElse(UNKNOWN);
    } catch (SettingsException e) {
      warnings.accept(e.getMessage());
      return UNKNOWN;
    }
  }
}
