package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.tools.yaml.SettingPath;
import dev.skein.tools.yaml.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A scenario as written, with any changes, before it is checked. Each change gives a new source.
 *
 * @param file for the default name, and as the base of relative paths; it is not read again
 */
public record ScenarioSource(Path file, Node.Mapping tree, List<String> warnings) {

  /** Throws a {@code SettingsException} if the file is not a YAML mapping. */
  public static ScenarioSource load(Path file) {
    List<String> warnings = new ArrayList<>();
    Node root = YamlReader.read(file, warnings::add);
    if (!(root instanceof Node.Mapping tree)) {
      throw root.place().error("is not a scenario: it has no keys. Begin with the line format: 1");
    }
    return new ScenarioSource(file, tree, List.copyOf(warnings));
  }

  /** As {@code --set path=value}. */
  public ScenarioSource set(String assignment) {
    return withTree(SettingPath.assign(tree, assignment));
  }

  public ScenarioSource withSeed(long seed) {
    return withTree(
        tree.with("seed", new Node.Scalar(Long.toString(seed), new Place("--seed", 0, ""))));
  }

  /** Adds the timed commands of a sequence file. */
  public ScenarioSource withSequence(Path sequence) {
    List<String> all = new ArrayList<>(warnings);
    Node.Mapping joined = CommandSchedule.append(tree, YamlReader.read(sequence, all::add));
    return new ScenarioSource(file, joined, List.copyOf(all));
  }

  public ScenarioSource withTree(Node.Mapping changed) {
    return new ScenarioSource(file, changed, warnings);
  }

  /** Checks everything, and throws a {@code SettingsException} at the first fault. */
  public Scenario read(FlightSoftware software) {
    return read(new FormationApplication(software));
  }

  /** As {@link #read(FlightSoftware)}, for a scenario of this application. */
  public Scenario read(Application application) {
    return read(Applications.of(application));
  }

  @Internal
  public Scenario read(Applications applications) {
    return new ScenarioReader(this).read(applications);
  }

  /** The folder that paths in the scenario are relative to. */
  public Path folder() {
    return file.resolveSibling("");
  }
}
