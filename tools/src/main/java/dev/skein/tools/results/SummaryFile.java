package dev.skein.tools.results;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.verdict.VerdictJson;
import dev.skein.tools.scenario.Requirement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes summary.json. Its {@code format} is the version of the whole run folder. */
public final class SummaryFile {
  public static final String NAME = "summary.json";
  public static final int FORMAT = 1;

  private SummaryFile() {}

  /** {@code passed} may be false for more than a requirement; {@code more} adds such as timing. */
  public static void write(Path folder, RunResult result, boolean passed, JsonOutput.Members more)
      throws IOException {
    JsonOutput.write(
        folder.resolve(NAME),
        json -> {
          json.writeNumberField("format", FORMAT);
          json.writeStringField("name", result.scenario().name());
          json.writeStringField("application", result.scenario().application().name());
          json.writeNumberField("seed", result.scenario().seed());
          json.writeBooleanField("passed", passed);
          VerdictJson.write(json, result.verdict());
          requirements(json, result);
          json.writeObjectFieldStart("metrics");
          for (MetricSpec metric : result.scenario().metrics()) {
            JsonOutput.number(json, metric.key(), result.value(metric));
          }
          json.writeEndObject();
          json.writeObjectFieldStart("units");
          for (MetricSpec metric : result.scenario().metrics()) {
            json.writeStringField(metric.key(), metric.unit());
          }
          json.writeEndObject();
          json.writeObjectFieldStart("digests");
          for (Map.Entry<String, String> digest : result.digests().entrySet()) {
            json.writeStringField(digest.getKey(), digest.getValue());
          }
          json.writeEndObject();
          json.writeStringField("digest", result.digest());
          more.write(json);
          json.writeNumberField("cycle_hz", result.scenario().rate().hertz());
          tables(json, result.scenario().plan().tables());
        });
  }

  /** With these a folder is understood without the application that filled it. */
  private static void tables(JsonGenerator json, List<Table> tables) throws IOException {
    json.writeArrayFieldStart("tables");
    for (Table table : tables) {
      json.writeStartObject();
      json.writeStringField("name", table.name());
      texts(json, "labels", table.labels());
      texts(json, "columns", table.columns());
      texts(json, "units", table.units());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void texts(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void requirements(JsonGenerator json, RunResult result) throws IOException {
    json.writeArrayFieldStart("requirements");
    for (Requirement requirement : result.scenario().requirements()) {
      json.writeStartObject();
      json.writeStringField("metric", requirement.spec().key());
      if (requirement.min().isPresent()) {
        json.writeNumberField("min", requirement.min().get());
      }
      if (requirement.max().isPresent()) {
        json.writeNumberField("max", requirement.max().get());
      }
      JsonOutput.number(json, "value", result.value(requirement.spec()));
      json.writeBooleanField("passed", result.meets(requirement));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
