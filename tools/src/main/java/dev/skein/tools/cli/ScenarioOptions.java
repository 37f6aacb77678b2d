package dev.skein.tools.cli;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario, and the options that change it, for every command that takes one. */
final class ScenarioOptions {
  @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario, a YAML file.")
  private Path file;

  @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Changes one setting, as in control.start_s=30. The value is YAML. Repeatable.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--sequence",
      paramLabel = "FILE",
      description = "Adds a file of timed commands. Repeatable.")
  private List<Path> sequences = new ArrayList<>();

  @Mixin private PluginOptions plugins;

  /** The scenario with its changes, not yet checked. */
  ScenarioSource source() {
    ScenarioSource source = ScenarioSource.load(file);
    for (String change : changes) {
      source = source.set(change);
    }
    for (Path sequence : sequences) {
      source = source.withSequence(sequence);
    }
    return seed == null ? source : source.withSeed(seed);
  }

  List<String> changes() {
    return List.copyOf(changes);
  }

  List<Path> sequences() {
    return List.copyOf(sequences);
  }

  PluginOptions plugins() {
    return plugins;
  }

  /** The number of the craft that {@code --spacecraft} names. */
  static int spacecraft(Scenario scenario, String name) {
    return scenario.program().find(new Node.Scalar(name, new Place("--spacecraft", 0, "")));
  }

  /** Reads and checks the scenario, and prints its warnings. */
  Scenario read(PrintWriter err) {
    return read(source(), err);
  }

  Scenario read(ScenarioSource source, PrintWriter err) {
    Scenario scenario = source.read(plugins.applications());
    scenario.warnings().forEach(warning -> err.println("warning: " + warning));
    return scenario;
  }
}
