package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.tools.console.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein console}. */
@Command(
    name = "console",
    description = "Serves a live page that watches and commands a run on a broker.",
    footer = {"", "With no SCENARIO it joins the first run that it hears."},
    modelTransformer = ConsoleCommand.OptionalScenario.class)
final class ConsoleCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private BrokerOptions brokers;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The page's port, on loopback. Default: any free one.")
  private int port;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    int wanted = Numbers.checked("--port", port, Type.integer(0, HIGHEST_PORT));
    boolean named = spec.commandLine().getParseResult().hasMatchedPositional(0);
    Topics topics = named ? Topics.of(options.read(err).name()) : Topics.ANY;
    FlightSoftware software = options.plugins().software();
    Broker broker = brokers.required();
    return Stoppable.run(
        err,
        () -> {
          try (Console console = new Console(broker, topics, software, wanted, new Notices(err))) {
            spec.commandLine().getOut().println("Open " + console.url());
            spec.commandLine().getOut().flush();
            console.follow();
            return ExitStatus.HELD;
          }
        });
  }

  /** The bench announces all that the page needs, so a scenario only picks among runs. */
  static final class OptionalScenario implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      PositionalParamSpec scenario = command.positionalParameters().get(0);
      return command
          .remove(scenario)
          .addPositional(scenario.toBuilder().arity("0..1").required(false).build());
    }
  }
}
