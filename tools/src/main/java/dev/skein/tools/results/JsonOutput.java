package dev.skein.tools.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.OptionalDouble;

/**
 * Writes one JSON object, indented, with the streaming API, which starts far faster than binding.
 */
public final class JsonOutput {
  /** Some fields of an object. */
  @FunctionalInterface
  public interface Members {
    Members NONE = json -> {};

    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  public static String text(Members members) throws IOException {
    StringWriter out = new StringWriter();
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER));
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setPrettyPrinter(layout.withObjectIndenter(indenter).withArrayIndenter(indenter));
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    return out + "\n";
  }

  /** The file appears whole or not at all. */
  public static void write(Path file, Members members) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".part");
    Files.writeString(draft, text(members));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** JSON has no NaN or infinity, so those are null, as a missing value is. */
  public static void number(JsonGenerator json, String name, OptionalDouble value)
      throws IOException {
    if (value.isPresent() && Double.isFinite(value.getAsDouble())) {
      json.writeNumberField(name, value.getAsDouble());
    } else {
      json.writeNullField(name);
    }
  }
}
