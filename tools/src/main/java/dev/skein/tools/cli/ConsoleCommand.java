package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.console.Console;
import dev.skein.tools.scenario.Applications;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein console}. */
@Command(
    name = "console",
    description = "Serves a live page that watches and commands a run on a broker.",
    footer = {"", "With no SCENARIO it joins the first run that it hears."})
final class ConsoleCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;
  @Mixin private BrokerOptions brokers;
  @Mixin private PluginOptions plugins;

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

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The page's port, on loopback. Default: any free one.")
  private int port;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    int wanted = Numbers.checked("--port", port, Type.integer(0, HIGHEST_PORT));
    Applications applications = plugins.applications();
    Topics topics = topics(applications);
    Broker broker = brokers.required();
    return Stoppable.run(
        err,
        () -> {
          try (Console console =
              new Console(broker, topics, applications, wanted, new Notices(err))) {
            spec.commandLine().getOut().println("Open " + console.url());
            spec.commandLine().getOut().flush();
            console.follow();
            return ExitStatus.HELD;
          }
        });
  }

  /** The bench announces all that the page needs, so a scenario only picks among runs. */
  private Topics topics(Applications applications) {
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
