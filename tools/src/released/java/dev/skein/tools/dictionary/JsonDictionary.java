package dev.skein.tools.dictionary;

import dev.skein.fsw.dictionary.Dictionary;
import java.io.IOException;

/**
 * A dictionary as JSON.
 *
 * @deprecated Use {@link dev.skein.fsw.dictionary.JsonDictionary}.
 */
@Deprecated
public final class JsonDictionary {
  private JsonDictionary() {}

  public static String of(Dictionary dictionary) throws IOException {
    return dev.skein.fsw.dictionary.JsonDictionary.of(dictionary);
  }
}
