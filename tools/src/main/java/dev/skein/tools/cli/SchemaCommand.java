package dev.skein.tools.cli;

import dev.skein.tools.scenario.Plugins;
import dev.skein.tools.schema.ScenarioSchema;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code skein schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of a scenario, for an editor.")
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PluginOptions plugins;

  @Override
  public Integer call() throws IOException {
    spec.commandLine().getOut().print(ScenarioSchema.of(Plugins.load(plugins.jars())));
    return ExitStatus.HELD;
  }
}
