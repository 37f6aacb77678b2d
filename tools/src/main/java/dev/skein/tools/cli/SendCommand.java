package dev.skein.tools.cli;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.TypedArguments;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.RunWatch;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.uplink.Uplink;
import dev.skein.tools.scenario.CommandSchedule;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein send}. */
@Command(
    name = "send",
    description = "Sends a command to a run on a broker, and waits for the answer.",
    footer = {
      "",
      "Example: skein send scenarios/quickstart.yaml abort --spacecraft all --broker localhost"
    })
final class SendCommand implements Callable<Integer> {
  private static final String EVERYONE = "all";

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private BrokerOptions brokers;

  @Parameters(index = "1", paramLabel = "COMMAND", description = "skein dictionary lists them.")
  private String command = "";

  @Parameters(index = "2..*", paramLabel = "NAME=VALUE", description = "Its arguments.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--spacecraft",
      paramLabel = "NAME",
      description = "Who gets it, or all. It may be left out if there is one computer.")
  private @Nullable String spacecraft;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = options.read(err);
    UnusedOptions.warn(spec, "on send; give it to run or bench", "--sequence");
    List<String> names = scenario.spacecraft();
    Node name = new Node.Scalar(command, new Place("send", 0, ""));
    List<Integer> nodes = targets(scenario, name);
    List<String> targets = nodes.stream().map(names::get).toList();
    CommandPacket packet =
        CommandSchedule.command(
            Uplink.newId(),
            scenario.program().dictionary(nodes.get(0)).commands(),
            name,
            TypedArguments.read(arguments, new Place(command, 0, "")));
    Broker broker = brokers.required();
    return Stoppable.run(err, () -> send(broker, Topics.of(scenario.name()), targets, packet));
  }

  private List<Integer> targets(Scenario scenario, Node name) {
    List<String> names = scenario.spacecraft();
    if (spacecraft == null && names.size() > 1) {
      throw new SettingsException("--spacecraft is missing; name one of " + names + ", or all");
    }
    if (spacecraft != null && (!spacecraft.equals(EVERYONE) || names.contains(EVERYONE))) {
      return List.of(ScenarioOptions.spacecraft(scenario, spacecraft));
    }
    List<Integer> nodes = CommandSchedule.having(scenario.program(), name);
    long forms =
        nodes.stream()
            .flatMap(node -> scenario.program().dictionary(node).commands().stream())
            .filter(known -> known.name().equals(command))
            .map(known -> known.arguments())
            .distinct()
            .count();
    if (forms > 1) {
      throw name.place()
          .error(
              Spelling.quote(command)
                  + " has other arguments on some computers; send it to each by name");
    }
    return nodes;
  }

  private int send(Broker broker, Topics topics, List<String> targets, CommandPacket packet)
      throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    try (MqttConnection connection = MqttConnection.open(broker, "send", new Notices(err))) {
      RunAnnouncement run = new RunWatch(connection, topics, any -> true).await();
      if (!run.names().containsAll(targets)) {
        throw new SettingsException("The run on the broker has other spacecraft: " + run.names());
      }
      Uplink uplink = new Uplink(connection, run);
      List<Integer> craft = targets.stream().map(run.names()::indexOf).toList();
      Map<Integer, Acknowledgement> answers = uplink.sendToAll(craft, packet, broker.patience());
      int status = ExitStatus.HELD;
      for (int each : craft) {
        status = Math.max(status, report(run.names().get(each), packet, answers.get(each), broker));
      }
      return status;
    }
  }

  private int report(
      String name, CommandPacket packet, @Nullable Acknowledgement answer, Broker broker) {
    if (answer == null) {
      spec.commandLine().getErr().println("error: " + Uplink.silence(name, broker.patience()));
      return ExitStatus.SURROUNDINGS;
    }
    spec.commandLine()
        .getOut()
        .println(
            answer.accepted
                ? name + " accepted " + packet.summary()
                : name + " rejected " + packet.summary() + ": " + answer.reason);
    return ExitStatus.of(answer.accepted);
  }
}
