package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.console.Console;
import dev.skein.tools.scenario.Applications;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
  @Mixin private RunChoiceOptions runs;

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
    Topics topics = runs.topics(applications);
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
}
