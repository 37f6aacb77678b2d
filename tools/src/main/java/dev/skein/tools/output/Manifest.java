package dev.skein.tools.output;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The list of the files that Skein wrote in a folder: a line for its format, and one for each. */
final class Manifest {
  static final String FILE = ".skein-manifest";

  private static final String FORMAT = "skein-manifest 1";
  private static final int MAX_BYTES = 16 << 20;

  /** A name here cannot lead out of the folder. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(run|bench|fly|campaign|export|report) (whole|growing) (\\d{1,18}) ([0-9a-f]{64})"
              + " ([\\w-][\\w.-]*)");

  private Manifest() {}

  /** By name. A damaged line is passed over, so that its file counts as the user's. */
  static Map<String, WrittenFile> read(Path folder) throws IOException {
    Map<String, WrittenFile> files = new TreeMap<>();
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return files;
    }
    List<String> lines;
    try (InputStream in = Files.newInputStream(file)) {
      lines = new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8).lines().toList();
    }
    for (String line : lines) {
      Matcher entry = ENTRY.matcher(line.strip());
      if (entry.matches()) {
        Author author = Author.valueOf(entry.group(1).toUpperCase(Locale.ROOT));
        boolean growing = entry.group(2).equals("growing");
        long size = Long.parseLong(entry.group(3));
        files.put(entry.group(5), new WrittenFile(author, growing, size, entry.group(4)));
      } else if (line.strip().matches("skein-manifest \\d+") && !line.strip().equals(FORMAT)) {
        throw new Place(file.toString(), 1, "")
            .error("is newer than this Skein, which reads format 1; upgrade Skein");
      }
    }
    return files;
  }

  /** It is made in {@code drafts}, and appears whole or not at all, even in a power cut. */
  static void write(Path folder, Path drafts, Map<String, WrittenFile> files) throws IOException {
    StringBuilder text = new StringBuilder(FORMAT).append('\n');
    files.forEach(
        (name, file) ->
            text.append(Spelling.of(file.author()))
                .append(file.growing() ? " growing " : " whole ")
                .append(file.size())
                .append(' ')
                .append(file.sha256())
                .append(' ')
                .append(name)
                .append('\n'));
    Path draft = drafts.resolve(FILE);
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      out.getFD().sync();
    } catch (IOException e) {
      throw new IOException(folder.resolve(FILE) + ": " + e.getMessage(), e);
    }
    Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
  }
}
