package dev.skein.tools.export;

import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The folder that an export writes to. It may hold other files, such as the run's own, and none is
 * replaced unless {@code force} says so.
 *
 * @param named if absent, a new folder under {@code runs/} is made once the input is found sound
 */
public record Destination(Optional<Path> named, boolean force) {
  OutputFolder open() throws IOException {
    return RunFolder.open(named, "export", Author.EXPORT);
  }
}
