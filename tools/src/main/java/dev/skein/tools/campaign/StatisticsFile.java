package dev.skein.tools.campaign;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;

/** Writes campaign.json: the report's figures, for programs. */
final class StatisticsFile {
  static final String NAME = "campaign.json";

  private static final int FORMAT = 1;

  private StatisticsFile() {}

  static void write(Path folder, Findings findings) throws IOException {
    JsonOutput.write(folder.resolve(NAME), json -> members(json, findings));
  }

  static void members(JsonGenerator json, Findings findings) throws IOException {
    Scenario scenario = findings.campaign().nominal();
    PassRate passes = findings.passRate();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("name", scenario.name());
    json.writeNumberField("seed", scenario.seed());
    json.writeNumberField("runs", passes.runs());
    json.writeNumberField("passed", passes.passed());
    json.writeNumberField(
        "crashed", findings.outcomes().stream().filter(RunOutcome::crashed).count());
    json.writeObjectFieldStart("pass_rate");
    json.writeNumberField("value", passes.rate());
    json.writeNumberField("lower", passes.lower());
    json.writeNumberField("upper", passes.upper());
    json.writeNumberField("confidence", PassRate.CONFIDENCE);
    json.writeEndObject();
    verdict(json, findings);
    metrics(json, findings);
    worst(json, findings);
  }

  private static void verdict(JsonGenerator json, Findings findings) throws IOException {
    json.writeArrayFieldStart("failures");
    for (FailureCount count : findings.failures()) {
      json.writeStartObject();
      json.writeStringField("kind", count.first().kind());
      json.writeNumberField("runs", count.runs());
      json.writeBooleanField("allowed", count.allowed());
      json.writeNumberField("first_run", count.firstRun());
      json.writeStringField("text", count.describe());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("warnings");
    for (String warning : findings.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
  }

  private static void metrics(JsonGenerator json, Findings findings) throws IOException {
    json.writeObjectFieldStart("metrics");
    for (MetricSample sample : findings.metrics()) {
      json.writeObjectFieldStart(sample.metric().key());
      json.writeNumberField("samples", sample.sorted().length);
      json.writeNumberField("missed", sample.unmet());
      for (int level : MetricSample.LEVELS) {
        JsonOutput.number(json, MetricSample.label(level), sample.percentile(level));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void worst(JsonGenerator json, Findings findings) throws IOException {
    json.writeArrayFieldStart("worst");
    for (WorstRun worst : findings.worst()) {
      json.writeStartObject();
      json.writeNumberField("run", worst.outcome().run());
      json.writeStringField("digest", worst.outcome().digest());
      json.writeBooleanField("passed", worst.outcome().passed());
      json.writeStringField("reason", worst.reason());
      json.writeStringField("command", findings.repeat(worst.outcome()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
