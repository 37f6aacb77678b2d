package dev.skein.tools.results;

import dev.skein.fsw.settings.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads one JSON object as a tree of settings.
 *
 * @deprecated Use a JSON library.
 */
@Deprecated
public final class JsonInput {
  private JsonInput() {}

  public static Section read(Path file, Consumer<String> warnings) throws IOException {
    return dev.skein.fsw.json.JsonInput.read(file, warnings);
  }

  public static Section parse(String text, String source) throws IOException {
    return dev.skein.fsw.json.JsonInput.parse(text, source);
  }
}
