package dev.skein.tools.cli;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Place;
import dev.skein.tools.scenario.Applications;
import dev.skein.tools.schema.ScenarioSchema;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of a scenario, for an editor.")
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PluginOptions plugins;

  @Option(
      names = "--application",
      paramLabel = "NAME",
      description = "Whose scenarios. Default: the plugins' application, or else formation.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    spec.commandLine().getOut().print(ScenarioSchema.ofApplication(chosen()));
    return ExitStatus.HELD;
  }

  private Application chosen() {
    Applications known = plugins.applications();
    List<String> offered =
        known.all().stream()
            .map(Application::name)
            .filter(each -> !each.equals(RunKeys.USUAL_APPLICATION))
            .toList();
    Place option = new Place("--application", 0, "");
    if (name == null && offered.size() > 1) {
      throw option.error("is missing; the plugins offer " + String.join(", ", offered));
    }
    String usual = offered.isEmpty() ? RunKeys.USUAL_APPLICATION : offered.get(0);
    return known.named(name == null ? usual : name, option);
  }
}
