package dev.skein.fsw.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a user's text file, however an editor saved it. */
public final class TextFile {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextFile() {}

  /**
   * The text, with no byte-order mark and with each line ended by a line feed. UTF-8, UTF-16 and
   * UTF-32 are told apart by their first bytes. What is none of these is read as Windows-1252, with
   * a warning.
   *
   * @throws SettingsException if the file cannot be read, is too large, or is not text
   */
  public static String read(Path file, int maxBytes, Consumer<String> warnings) {
    Place place = new Place(file.toString(), 0, "");
    byte[] bytes = bytes(file, maxBytes, place);
    Charset charset = charset(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw place.error("is not whole " + charset + " text; save it as UTF-8");
      }
      text = new String(bytes, WINDOWS_1252);
      if (text.indexOf('\0') < 0) {
        warnings.accept(
            place.say("is not UTF-8, so it was read as Windows-1252; save it as UTF-8"));
      }
    }
    text = trimmed(text);
    if (text.indexOf('\0') >= 0) {
      throw place.error("is not a text file");
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static byte[] bytes(Path file, int maxBytes, Place place) {
    if (Files.isDirectory(file)) {
      throw place.error("is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw place.error(
            "is larger than the limit of " + maxBytes + " bytes; is it the right file?");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw place.error("no such file; check the path");
    } catch (AccessDeniedException e) {
      throw place.error("may not be read; check its permissions");
    } catch (IOException e) {
      throw place.error("cannot be read: " + e.getMessage());
    }
  }

  /**
   * The Unicode form that a file's first four bytes show. With no mark, text that begins in ASCII
   * still shows it by where the zeros fall.
   */
  public static Charset charset(byte[] bytes) {
    if (bytes.length < 4) {
      return StandardCharsets.UTF_8;
    }
    if (bytes[0] == 0 && bytes[1] == 0) {
      return UTF_32BE;
    }
    if (bytes[2] == 0 && bytes[3] == 0) {
      return UTF_32LE;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Drops byte-order marks in front, and padding or a DOS end-of-file mark behind. */
  private static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == '\0' || text.charAt(end - 1) == 0x1A)) {
      end--;
    }
    return text.substring(start, end);
  }
}
