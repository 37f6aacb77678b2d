package dev.skein.fsw.dictionary;

import dev.skein.fsw.api.Internal;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * The number that a ground system sends for a command's choice. It comes from the word and not from
 * its place in the list, so another scenario's dictionary cannot select a different choice.
 */
@Internal
public final class ChoiceCode {
  private ChoiceCode() {}

  public static int of(String word) {
    CRC32 crc = new CRC32();
    crc.update(word.getBytes(StandardCharsets.UTF_8));
    return (int) crc.getValue() & Integer.MAX_VALUE;
  }
}
