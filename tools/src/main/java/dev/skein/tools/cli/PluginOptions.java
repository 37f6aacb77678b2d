package dev.skein.tools.cli;

import dev.skein.tools.scenario.Applications;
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
      description = "A jar with an application, or with more laws or components. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  List<Path> jars() {
    return List.copyOf(jars);
  }

  Applications applications() {
    return Plugins.applications(jars);
  }
}
