package dev.skein.tools.results;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Place;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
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
import java.util.Optional;

/** Names and makes the folders that results go in. */
public final class RunFolder {
  private static final int LONGEST_NAME = 40;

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

  /** Makes and locks the folder that the user named, or else a new one named for {@code name}. */
  @Internal
  public static OutputFolder open(Optional<Path> named, String name, Author author)
      throws IOException {
    if (named.isPresent()) {
      return OutputFolder.open(named(named.get()), author);
    }
    OutputFolder folder = OutputFolder.open(createNew(name), author);
    folder.removeIfLeftEmpty();
    return folder;
  }

  private static Path named(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Place(folder.toString(), 0, "").error("is a file; --out takes a folder");
    }
    return make(folder);
  }

  /**
   * Makes a folder ready for a run that a program writes by itself, and holds no lock on it. With
   * {@code force} it removes the earlier results at once, as far as docs/output-folders.md allows.
   */
  public static Path claim(Path folder, boolean force) throws IOException {
    try (OutputFolder output = OutputFolder.open(named(folder), Author.RUN)) {
      output.renew(RunLog.formationFiles(), force);
      output.supersede(List.of(RunLog.SCENARIO));
      output.publish();
    }
    return folder;
  }
}
