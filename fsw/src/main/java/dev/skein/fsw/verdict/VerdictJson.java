package dev.skein.fsw.verdict;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The members {@code failures} and {@code warnings}, wherever a verdict is kept or shown. */
@Internal
public final class VerdictJson {
  private static final int MOST_ITEMS = 1_000_000;

  private static final Key<String> KIND = key("kind", Type.TEXT);
  private static final Key<Double> TIME = key("t_s", Type.NUMBER);
  private static final Key<String> NODE = key("spacecraft", Type.TEXT);
  private static final Key<String> TEXT = key("text", Type.TEXT);
  private static final Key<Boolean> ALLOWED = key("allowed", Type.FLAG);
  private static final Key<List<Section>> FAILURES =
      key("failures", Type.ANY.map(node -> new Section(Keys.asMapping(node))).list(0, MOST_ITEMS));
  private static final Key<List<String>> WARNINGS = key("warnings", Type.TEXT.list(0, MOST_ITEMS));

  private VerdictJson() {}

  /** Empty if the object is from a release that did not look for failures. */
  public static Optional<Verdict> read(Section object) {
    if (!object.has(FAILURES)) {
      return Optional.empty();
    }
    List<Section> listed = object.get(FAILURES);
    return Optional.of(
        new Verdict(
            listed.stream().map(VerdictJson::failure).toList(),
            object.find(WARNINGS).orElse(List.of()),
            listed.stream()
                .filter(failure -> failure.find(ALLOWED).orElse(false))
                .map(failure -> failure.get(KIND))
                .distinct()
                .toList()));
  }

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

  private static Failure failure(Section listed) {
    return new Failure(
        listed.get(KIND), listed.get(TIME), listed.find(NODE).orElse(""), listed.get(TEXT));
  }

  private static <T> Key<T> key(String name, Type<T> type) {
    return Key.of(name, type, "Every failure has it.");
  }
}
