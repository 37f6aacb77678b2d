package dev.skein.hil.almanac;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.TextFile;
import dev.skein.fsw.settings.Type;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.orekit.errors.OrekitException;

/** The files that one scenario names, Orekit's data folder among them, and its warnings. */
public final class Sources {
  public static final Key<String> OREKIT_DATA =
      Key.of(
          "orekit_data",
          Type.TEXT,
          "Orekit's data folder, for leap seconds, Earth orientation and planetary ephemerides.");

  private static final int LARGEST_FILE_BYTES = 64 << 20;

  private final Path folder;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Almanac almanac;

  /** Paths are relative to {@code folder}; the data folder is named in {@code environment}. */
  public Sources(Path folder, Section environment, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
    almanac = environment.has(OREKIT_DATA) ? open(environment) : new Almanac(Optional.empty());
  }

  public Almanac almanac() {
    return almanac;
  }

  /** Those read so far. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Passes each different warning on once. */
  public void warn(String message) {
    if (warned.add(message)) {
      warnings.accept(message);
    }
  }

  public Path path(Section section, Key<String> key) {
    try {
      return folder.resolve(section.get(key));
    } catch (InvalidPathException e) {
      throw section.error(key, "is not a path: " + e.getReason());
    }
  }

  /** The text of the file that a key names, with typographic spaces and minus signs made plain. */
  public String text(Section section, Key<String> key) {
    Path file = path(section, key);
    if (!Files.exists(file)) {
      throw section.error(key, "there is no file " + file + "; a path is relative to the scenario");
    }
    files.add(file);
    return TextFile.read(file, LARGEST_FILE_BYTES, this::warn)
        .replace('\u00A0', ' ')
        .replace('\u2212', '-')
        .replace("\uFEFF", "");
  }

  private Almanac open(Section environment) {
    Path data = path(environment, OREKIT_DATA);
    if (!Files.isDirectory(data)) {
      throw environment.error(
          OREKIT_DATA, data + " is not a folder; name the unpacked orekit-data");
    }
    Almanac opened = new Almanac(Optional.of(data));
    try {
      opened.scales().getUTC();
      opened.earth();
      return opened;
    } catch (OrekitException e) {
      throw environment.error(
          OREKIT_DATA,
          "Orekit cannot use "
              + data
              + " ("
              + e.getMessage(Locale.ROOT)
              + "); mend it, or leave this key out");
    }
  }
}
