package dev.skein.tools.cli;

import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.tools.scenario.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --plugin}, for every command that runs flight software. */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with more laws or components. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  List<Path> jars() {
    return List.copyOf(jars);
  }

  FlightSoftware software() {
    return Plugins.load(jars);
  }
}
