package dev.skein.tools.cli;

import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.host.ParameterCheck;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.host.Setup;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein run}. */
@Command(
    name = "run",
    description = "Flies a scenario: the bench and every computer in one process.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private OutputOptions output;
  @Mixin private LinkOptions link;
  @Mixin private PacingOptions pacingOptions;

  @Option(
      names = "--realtime",
      description = "Keeps to the clock; a missed deadline fails the run.")
  private boolean realtime;

  @Option(names = "--record", description = "Writes a recording of each computer, for replay.")
  private boolean record;

  @Option(
      names = "--parameters",
      paramLabel = "DIR",
      description = "Loads and saves each computer's parameters there, as NAME.parameters.")
  private @Nullable Path parameters;

  @Override
  public Integer call() throws IOException {

    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = withStrayParameters(options.read(err), err);
    Pacing pacing = pacingOptions.pacing(realtime);
    if (parameters != null && Files.exists(parameters) && !Files.isDirectory(parameters)) {
      throw new SettingsException(parameters + ": is a file; --parameters takes a folder here");
    }
    LinkOptions.Flight<Integer> flight =
        broker -> {
          try (OutputFolder folder = output.open(scenario.name(), Author.RUN)) {
            List<Onboard.Storage> storage =
                scenario.spacecraft().stream().map(name -> storage(folder.drafts(), name)).toList();
            Setup setup = new Setup(broker, storage, BenchRun.fromStartIf(realtime), pacing);
            return BenchRun.fly(scenario, setup, folder, output.force(), spec);
          }
        };
    return Stoppable.run(err, () -> link.fly(flight));
  }

  /** A file under a misspelt name would otherwise pass for one that is flown. */
  private Scenario withStrayParameters(Scenario scenario, PrintWriter err) throws IOException {
    if (parameters == null || !Files.isDirectory(parameters)) {
      return scenario;
    }
    List<String> stray = ParameterCheck.strayFiles(parameters, scenario.spacecraft());
    stray.forEach(warning -> err.println("warning: " + warning));
    return scenario.withWarnings(stray);
  }

  private Onboard.Storage storage(Path folder, String spacecraft) {
    return new Onboard.Storage(
        record ? Optional.of(folder.resolve(spacecraft + ".skr")) : Optional.empty(),
        Optional.ofNullable(parameters)
            .map(dir -> dir.resolve(spacecraft + ParameterCheck.ENDING)));
  }
}
