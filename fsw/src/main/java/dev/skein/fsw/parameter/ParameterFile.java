package dev.skein.fsw.parameter;

import dev.skein.fsw.settings.DurableFile;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.TextFile;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * Saved parameters on disk. A save replaces the file in one step, and keeps the one before beside
 * it. It blocks, so call it off the executive thread.
 *
 * <pre>
 * skein-parameters 1
 * consensus.position_gain 0.05
 * crc32 1a2b3c4d
 * </pre>
 *
 * <p>The last line is the CRC-32 of the lines above, each ended by a line feed. In a file written
 * by hand it may be {@code crc32 none}.
 */
public final class ParameterFile {
  private static final String MAGIC = "skein-parameters";
  private static final int VERSION = 1;
  private static final String CHECKSUM = "crc32 ";
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final Path lastGood;

  public ParameterFile(Path file) {
    this.file = file;
    lastGood = file.resolveSibling(file.getFileName() + ".good");
  }

  /**
   * What was last saved; nothing if there is no file yet. For a damaged file it gives the last good
   * one, or else nothing, and says so in {@link SavedParameters#damage}.
   */
  public SavedParameters load() {
    if (!Files.exists(file) && !Files.exists(lastGood)) {
      return SavedParameters.NONE;
    }
    try {
      return new SavedParameters(read(file), "");
    } catch (SettingsException damage) {
      try {
        return new SavedParameters(
            read(lastGood), damage.getMessage() + ". Using the last good file");
      } catch (SettingsException none) {
        return new SavedParameters(new TreeMap<>(), damage.getMessage() + ". Using the defaults");
      }
    }
  }

  public void save(SavedParameters parameters) throws IOException {
    List<String> lines = new ArrayList<>(List.of(MAGIC + " " + VERSION));
    parameters.values().forEach((name, value) -> lines.add(name + " " + value));
    lines.add(CHECKSUM + checksum(lines));
    byte[] bytes = joined(lines);

    if (Files.isRegularFile(file)) {
      // What is replaced is kept, even if damaged: it may be a file that was named by mistake.
      Path keep = isGood(file) ? lastGood : file.resolveSibling(file.getFileName() + ".damaged");
      DurableFile.replace(keep, Files.readAllBytes(file));
    }
    if (!isGood(lastGood)) {
      DurableFile.replace(lastGood, bytes);
    }
    DurableFile.replace(file, bytes);
  }

  private static boolean isGood(Path path) {
    try {
      read(path);
      return true;
    } catch (SettingsException damaged) {
      return false;
    }
  }

  private static SortedMap<String, Double> read(Path path) {
    List<String> all = TextFile.read(path, MAX_BYTES, warning -> {}).lines().toList();
    Place place = new Place(String.valueOf(path.getFileName()), 0, "");
    SortedMap<String, Double> values = new TreeMap<>();
    List<String> checked = new ArrayList<>();
    boolean ended = false;
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i).strip().replaceAll("[\\s\\h]+", " ").strip();
      Place here = place.atLine(i + 1);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (ended) {
        throw here.error("comes after the checksum line; move it above that");
      }
      if (checked.isEmpty() && !line.equals(MAGIC + " " + VERSION)) {
        throw here.error("does not begin with '" + MAGIC + " " + VERSION + "'");
      }
      if (line.startsWith(CHECKSUM)) {
        if (!line.equals(CHECKSUM + checksum(checked)) && !line.equals(CHECKSUM + "none")) {
          throw here.error("has a wrong checksum");
        }
        ended = true;
      } else if (!checked.isEmpty()) {
        readValue(line, here, values);
      }
      checked.add(line);
    }
    if (!ended) {
      throw place.error("is cut short: it has no checksum line");
    }
    return values;
  }

  private static void readValue(String line, Place place, Map<String, Double> values) {
    String[] words = line.split(" ", 2);
    double value = Type.NUMBER.read(new Node.Scalar(words.length == 2 ? words[1] : "", place));
    if (values.put(words[0], value) != null) {
      throw place.error("repeats " + Spelling.quote(words[0]));
    }
  }

  private static String checksum(List<String> lines) {
    CRC32 crc = new CRC32();
    crc.update(joined(lines));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private static byte[] joined(List<String> lines) {
    return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
