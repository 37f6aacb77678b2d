package dev.skein.tools.results;

import dev.skein.fsw.settings.Place;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses where results go, and never overwrites earlier ones unless forced. */
public final class RunFolder {
  private static final int LONGEST_NAME = 40;

  /** What {@code --force} clears away, so that no result of an earlier run passes for a new one. */
  private static final Pattern RESULT =
      Pattern.compile(
          "summary\\.json|(truth|score|nav|nav-error|events)\\.csv|report\\.html|timing\\.json|.*\\.skr");

  private RunFolder() {}

  /** Makes a folder to write in, if it is missing. The JDK's own failures name only a path. */
  public static Path make(Path folder) throws IOException {
    try {
      Files.createDirectories(folder);
    } catch (FileSystemException failure) {
      String reason = failure.getReason() == null ? "" : " (" + failure.getReason() + ")";
      throw new IOException(
          folder + ": the folder cannot be made" + reason + "; choose a place where you may write",
          failure);
    }
    if (!Files.isWritable(folder)) {
      throw new IOException(folder + ": is read-only; choose a place where you may write");
    }
    return folder;
  }

  /** A new folder under {@code runs/}, named for a scenario and the time. */
  public static Path createNew(String name) throws IOException {
    String word = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    String stem =
        (word.isEmpty() ? "run" : word.substring(0, Math.min(word.length(), LONGEST_NAME)))
            + DateTimeFormatter.ofPattern("-yyyyMMdd-HHmmss", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(Instant.now());
    Path runs = make(Path.of("runs"));
    int attempt = 1;
    while (true) {
      try {
        return Files.createDirectory(runs.resolve(attempt == 1 ? stem : stem + "-" + attempt));
      } catch (FileAlreadyExistsException taken) {
        // Another run began in the same second.
        attempt++;
      }
    }
  }

  /** A folder that the user named. With {@code force}, files that Skein did not write are kept. */
  public static Path claim(Path folder, boolean force) throws IOException {
    Place place = new Place(folder.toString(), 0, "");
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw place.error("is a file; --out takes a folder");
    }
    List<Path> present;
    try (Stream<Path> listing = Files.list(make(folder))) {
      present = listing.toList();
    }
    if (!present.isEmpty() && !force) {
      throw place.error(
          "is not empty; choose another --out, or add --force to replace its results");
    }
    List<Path> results =
        present.stream()
            .filter(file -> RESULT.matcher(String.valueOf(file.getFileName())).matches())
            .toList();
    if (results.isEmpty() && Files.exists(folder.resolve("scenario.yaml"))) {
      throw place.error(
          "holds a scenario.yaml that no run wrote, and a run would replace it; choose another --out");
    }
    for (Path file : results) {
      Files.delete(file);
    }
    return folder;
  }
}
