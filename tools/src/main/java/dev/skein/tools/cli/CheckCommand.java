package dev.skein.tools.cli;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.campaign.Campaign;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.yaml.YamlWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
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
    Formation formation = scenario.flight().formation();
    for (int craft = 0; craft < formation.size(); craft++) {
      scenario.software().topology(scenario.flight(), craft);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (print) {
      out.print(YamlWriter.write(scenario.resolved()));
      return ExitStatus.HELD;
    }
    out.printf(
        Locale.ROOT,
        "%s is valid: %d spacecraft, %d links, %s navigation, law %s, %s s at %s Hz%n",
        Spelling.printable(scenario.name()),
        formation.size(),
        formation.links().edges().size(),
        Spelling.of(formation.navigation().source()),
        scenario.flight().control().first().name(),
        Node.of(formation.rate().time(scenario.bench().lastCycle())).text(),
        Node.of(formation.rate().hertz()).text());
    return ExitStatus.HELD;
  }
}
