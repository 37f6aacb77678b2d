package dev.skein.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --plugin}, for a command that reads only results, so that one habit serves all. */
final class UnneededPlugins {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Accepted, but not needed: results describe themselves.")
  List<Path> jars = new ArrayList<>();
}
