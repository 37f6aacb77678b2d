package dev.skein.tools.export;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.results.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The folder that an export writes to. It may hold other files, such as the run's own, and none is
 * replaced unless {@code force} says so.
 *
 * @param named if absent, a new folder under {@code runs/} is made once the input is found sound
 */
public record Destination(Optional<Path> named, boolean force) {
  /** Makes the folder, and returns it if all these files can be written in it. */
  Path claim(List<String> fileNames) throws IOException {
    if (named.isEmpty()) {
      return RunFolder.createNew("export");
    }
    Path folder = named.get();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new SettingsException(folder + ": is a file; --out takes a folder");
    }
    for (String name : fileNames) {
      if (!force && Files.exists(folder.resolve(name))) {
        throw new SettingsException(
            folder.resolve(name) + ": exists; choose another --out, or add --force to replace it");
      }
    }
    return RunFolder.make(folder);
  }
}
