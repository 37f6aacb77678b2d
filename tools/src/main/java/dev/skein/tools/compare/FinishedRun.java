package dev.skein.tools.compare;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.TextFile;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.yaml.YamlReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** What a run's folder says of its outcome. */
record FinishedRun(Path folder, String law, boolean passed, JsonNode metrics) {
  private static final int MAX_BYTES = 16 << 20;
  private static final String UNKNOWN = "-";
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static Path folderOf(Path run) {
    return Files.isRegularFile(run) ? run.resolveSibling("") : run;
  }

  static FinishedRun read(Path run, Consumer<String> warnings) {
    Path file = Files.isRegularFile(run) ? run : run.resolve(SummaryFile.NAME);
    if (!Files.isRegularFile(file)) {
      throw new Place(run.toString(), 0, "")
          .error(
              Files.exists(run)
                  ? "has no " + SummaryFile.NAME + "; name the folder of a finished run"
                  : "no such folder; check the path");
    }
    Place place = new Place(file.toString(), 0, "");
    JsonNode summary = parse(TextFile.read(file, MAX_BYTES, warnings), place);
    if (summary.path("format").isInt() && summary.path("format").intValue() != SummaryFile.FORMAT) {
      throw place.error(
          "has format "
              + summary.path("format")
              + ", and this Skein reads "
              + SummaryFile.FORMAT
              + "; use the Skein that wrote it");
    }
    JsonNode metrics = summary.path("metrics");
    if (!summary.path("format").isInt()
        || !metrics.isObject()
        || !summary.path("passed").isBoolean()) {
      throw place.error(
          "lacks format, passed or metrics; name a folder that skein run or skein bench wrote");
    }
    for (Metric metric : Metric.values()) {
      if (metrics.hasNonNull(metric.key()) && !metrics.path(metric.key()).isNumber()) {
        throw place
            .child("metrics")
            .child(metric.key())
            .error("is not a number; fly the run again");
      }
    }
    return new FinishedRun(
        folderOf(run),
        law(folderOf(run), warnings),
        summary.path("passed").booleanValue(),
        metrics);
  }

  OptionalDouble metric(Metric metric) {
    JsonNode value = metrics.path(metric.key());
    return value.isNumber() ? OptionalDouble.of(value.doubleValue()) : OptionalDouble.empty();
  }

  private static JsonNode parse(String text, Place place) {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation();
      throw place
          .atLine(location == null ? 0 : location.getLineNr())
          .error("is damaged, or not JSON; fly the run again");
    }
  }

  /** The figures stand without it, so a scenario that is lost or damaged is no error. */
  private static String law(Path folder, Consumer<String> warnings) {
    Path file = folder.resolve("scenario.yaml");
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
