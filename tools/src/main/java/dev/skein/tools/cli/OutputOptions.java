package dev.skein.tools.cli;

import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --out} and {@code --force}, for every command that writes a folder. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go. Default: a new folder under runs/.")
  private @Nullable Path out;

  @Option(
      names = "--force",
      description = "Replaces the earlier results in that folder, unless they have been changed.")
  private boolean force;

  Optional<Path> named() {
    return Optional.ofNullable(out);
  }

  boolean force() {
    return force;
  }

  /** Makes and locks the folder; a new one takes its name from {@code name}. */
  OutputFolder open(String name, Author author) throws IOException {
    return RunFolder.open(named(), name, author);
  }
}
