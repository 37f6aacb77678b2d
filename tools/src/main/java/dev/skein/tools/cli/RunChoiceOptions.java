package dev.skein.tools.cli;

import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.scenario.Applications;
import dev.skein.tools.scenario.ScenarioSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which runs on a broker are followed. */
final class RunChoiceOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "Joins only runs with this scenario's name.")
  private @Nullable Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "As the run was given it; only a change of name matters here. Repeatable.")
  private List<String> changes = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Accepted, but picks no run.")
  private @Nullable Long seed;

  /** The bench announces all that a follower needs, so a scenario only picks among runs. */
  Topics topics(Applications applications) {
    if (file == null) {
      if (!changes.isEmpty() || seed != null) {
        throw new SettingsException("--set and --seed change a scenario; name one, or drop them");
      }
      return Topics.ANY;
    }
    ScenarioSource source = ScenarioSource.load(file);
    for (String change : changes) {
      source = source.set(change);
    }
    return Topics.of(source.read(applications).name());
  }
}
