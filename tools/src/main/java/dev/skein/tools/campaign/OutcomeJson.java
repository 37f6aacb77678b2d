package dev.skein.tools.campaign;

import static dev.skein.fsw.json.JsonMessage.field;
import static dev.skein.fsw.json.JsonMessage.list;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A {@link RunOutcome} as a line of the journal. Format 1 has no verdict. */
final class OutcomeJson {
  /** Any double, since a run that diverged may measure NaN or an infinity. */
  private static final Type<Double> DOUBLE =
      Type.ANY.map(
          node -> {
            try {
              return Double.valueOf(Type.TEXT.read(node));
            } catch (NumberFormatException e) {
              throw node.place().error("is not a number");
            }
          });

  private static final Key<String> KIND = field("kind", Type.TEXT);
  private static final Key<Double> TIME = field("time", DOUBLE);
  private static final Key<String> NODE = field("node", Type.TEXT);
  private static final Key<String> TEXT = field("text", Type.TEXT);
  private static final Key<List<Section>> FAILURES =
      list("failures", Type.section(Keys.of(KIND, TIME, NODE, TEXT)));
  private static final Key<List<String>> WARNINGS = list("warnings", Type.TEXT);
  private static final Key<List<String>> ALLOWED = list("allowed", Type.TEXT);

  private static final Key<Integer> RUN =
      field("run", Type.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
  private static final Key<String> DIGEST = field("digest", Type.TEXT);
  private static final Key<Section> METRICS = field("metrics", JsonMessage.OBJECT);
  private static final Key<List<String>> UNMET = list("unmet", Type.TEXT);
  private static final Key<List<String>> ALARMS = list("alarms", Type.TEXT);
  private static final Key<String> ERROR = field("error", Type.TEXT);
  private static final Key<Section> VERDICT =
      Key.of("verdict", Type.section(Keys.of(FAILURES, WARNINGS, ALLOWED)), "");
  private static final Keys LINE = Keys.of(RUN, DIGEST, METRICS, UNMET, ALARMS, ERROR, VERDICT);

  private OutcomeJson() {}

  static RunOutcome read(Section object) {
    Section line = LINE.read(object.node());
    Map<String, Double> metrics = new LinkedHashMap<>();
    line.get(METRICS)
        .node()
        .entries()
        .forEach((key, value) -> metrics.put(key, DOUBLE.read(value)));
    boolean crashed = line.get(DIGEST).isEmpty();
    return new RunOutcome(
        line.get(RUN),
        line.get(DIGEST),
        metrics,
        line.get(UNMET),
        line.get(ALARMS),
        line.get(ERROR),
        line.find(VERDICT)
            .map(OutcomeJson::verdict)
            .orElse(crashed ? Verdict.CLEAN : RunOutcome.UNCHECKED));
  }

  static String write(RunOutcome outcome) {
    byte[] line =
        JsonText.compact(
            json -> {
              json.writeNumberField(RUN.name(), outcome.run());
              json.writeStringField(DIGEST.name(), outcome.digest());
              json.writeObjectFieldStart(METRICS.name());
              for (Map.Entry<String, Double> metric : outcome.metrics().entrySet()) {
                json.writeNumberField(metric.getKey(), metric.getValue());
              }
              json.writeEndObject();
              JsonText.texts(json, UNMET.name(), outcome.unmet());
              JsonText.texts(json, ALARMS.name(), outcome.alarms());
              json.writeStringField(ERROR.name(), outcome.error());
              writeVerdict(json, outcome.verdict());
            });
    return new String(line, StandardCharsets.UTF_8);
  }

  private static Verdict verdict(Section verdict) {
    return new Verdict(
        verdict.get(FAILURES).stream()
            .map(f -> new Failure(f.get(KIND), f.get(TIME), f.get(NODE), f.get(TEXT)))
            .toList(),
        verdict.get(WARNINGS),
        verdict.get(ALLOWED));
  }

  private static void writeVerdict(JsonGenerator json, Verdict verdict) throws IOException {
    json.writeObjectFieldStart(VERDICT.name());
    json.writeArrayFieldStart(FAILURES.name());
    for (Failure failure : verdict.failures()) {
      json.writeStartObject();
      json.writeStringField(KIND.name(), failure.kind());
      json.writeNumberField(TIME.name(), failure.time());
      json.writeStringField(NODE.name(), failure.node());
      json.writeStringField(TEXT.name(), failure.text());
      json.writeEndObject();
    }
    json.writeEndArray();
    JsonText.texts(json, WARNINGS.name(), verdict.warnings());
    JsonText.texts(json, ALLOWED.name(), verdict.allowed());
    json.writeEndObject();
  }
}
