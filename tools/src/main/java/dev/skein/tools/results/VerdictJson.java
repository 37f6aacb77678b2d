package dev.skein.tools.results;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import java.io.IOException;

/** The members {@code failures} and {@code warnings}, wherever a verdict is kept or shown. */
@Internal
public final class VerdictJson {
  private VerdictJson() {}

  public static void write(JsonGenerator json, Verdict verdict) throws IOException {
    json.writeArrayFieldStart("failures");
    for (Failure failure : verdict.failures()) {
      json.writeStartObject();
      json.writeStringField("kind", failure.kind());
      json.writeNumberField("t_s", failure.time());
      json.writeStringField("spacecraft", failure.node());
      json.writeStringField("text", failure.text());
      json.writeBooleanField("allowed", verdict.allows(failure));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("warnings");
    for (String warning : verdict.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
  }
}
