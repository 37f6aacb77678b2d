package dev.skein.tools.cli;

import dev.skein.fsw.settings.Place;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.tools.results.RunFolder;
import dev.skein.tools.schema.ScenarioSchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein init}. */
@Command(name = "init", description = "Writes a commented scenario to start from.")
final class InitCommand implements Callable<Integer> {
  private static final String SCENARIO = "scenario.yaml";
  private static final String SCHEMA = "scenario.schema.json";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write, or a folder to write it in. Default: " + SCENARIO + ".")
  private String target = SCENARIO; // Text, since a Path forgets the slash that marks a new folder.

  @Option(
      names = "--schema",
      description = "Also writes " + SCHEMA + " beside it, and points an editor at that.")
  private boolean withSchema;

  @Option(names = "--force", description = "Replaces a file that is there.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    Path named = Path.of(target);
    Path file = target.endsWith("/") || Files.isDirectory(named) ? named.resolve(SCENARIO) : named;
    if (Files.exists(file) && !force) {
      throw new Place(file.toString(), 0, "")
          .error("is there already; name another file, or add --force to replace it");
    }
    RunFolder.make(file.toAbsolutePath().resolveSibling(".").normalize());
    write(file, (withSchema ? "# yaml-language-server: $schema=" + SCHEMA + "\n" : "") + starter());
    // Several scenarios in a folder share one schema, which may know of plugins.
    Path schema = file.resolveSibling(SCHEMA);
    if (withSchema && (force || !Files.exists(schema))) {
      write(schema, ScenarioSchema.of(FlightSoftware.builtIn()));
    }
    return ExitStatus.HELD;
  }

  private void write(Path file, String text) throws IOException {
    Files.writeString(file, text);
    spec.commandLine().getOut().println("wrote " + file);
  }

  private static String starter() throws IOException {
    try (InputStream in = InitCommand.class.getResourceAsStream("starter.yaml")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
