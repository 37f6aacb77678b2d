package dev.skein.tools.results;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.OptionalDouble;

/** Writes one JSON object to a file, indented. */
public final class JsonOutput {
  /** Some fields of an object. */
  @FunctionalInterface
  public interface Members extends JsonText.Members {
    Members NONE = json -> {};

    @Override
    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  public static String text(Members members) throws IOException {
    return JsonText.indented(members);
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
    JsonText.number(json, name, value);
  }
}
