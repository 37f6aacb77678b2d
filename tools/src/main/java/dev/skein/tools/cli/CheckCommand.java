package dev.skein.tools.cli;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.host.Simulation;
import dev.skein.tools.campaign.Campaign;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.yaml.YamlWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein check}. */
@Command(name = "check", description = "Reads and validates a scenario, and flies nothing.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;

  @Option(
      names = "--print",
      description = "Prints the scenario with its changes and defaults written in.")
  private boolean print;

  @Override
  public Integer call() {
    ScenarioSource source = options.source();
    Scenario scenario = options.read(source, spec.commandLine().getErr());
    Campaign.check(source, scenario);
    for (int node = 0; node < scenario.spacecraft().size(); node++) {
      scenario.computer(node);
    }
    Simulation.start(scenario.plan());
    PrintWriter out = spec.commandLine().getOut();
    if (print) {
      out.print(YamlWriter.write(scenario.resolved()));
      return ExitStatus.HELD;
    }
    out.printf(
        Locale.ROOT,
        "%s is valid: %s, %s s at %s Hz%n",
        Spelling.printable(scenario.name()),
        Stream.concat(Stream.of(computers(scenario)), scenario.mission().outline().stream())
            .collect(Collectors.joining(", ")),
        Node.of(scenario.rate().time(scenario.lastCycle())).text(),
        Node.of(scenario.rate().hertz()).text());
    scenario.mission().remarks().forEach(out::println);
    return ExitStatus.HELD;
  }

  private static String computers(Scenario scenario) {
    int count = scenario.spacecraft().size();
    if (scenario.isFormation()) {
      return count + " spacecraft";
    }
    String application = Spelling.printable(scenario.application().name());
    return application + " on " + count + (count == 1 ? " computer" : " computers");
  }
}
