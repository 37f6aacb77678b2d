package dev.skein.tools.cli;

import dev.skein.tools.scenario.Scenario;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein topology}. */
@Command(name = "topology", description = "Draws one flight computer's real wiring, in Mermaid.")
final class TopologyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;

  @Option(
      names = "--spacecraft",
      paramLabel = "NAME",
      description = "Whose computer. Default: the first.")
  private @Nullable String spacecraft;

  @Override
  public Integer call() {
    Scenario scenario = options.read(spec.commandLine().getErr());
    int craft = spacecraft == null ? 0 : ScenarioOptions.spacecraft(scenario, spacecraft);
    spec.commandLine().getOut().print(scenario.computer(craft).topology().toMermaid());
    return ExitStatus.HELD;
  }
}
