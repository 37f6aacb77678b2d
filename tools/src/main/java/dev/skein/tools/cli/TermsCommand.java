package dev.skein.tools.cli;

import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.json.JsonText;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code skein terms}. */
@Command(
    name = "terms",
    description = "Prints the JSON object that a bench of your own must announce as its terms.")
final class TermsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;

  @Override
  public Integer call() throws IOException {
    Terms terms = Terms.of(options.read(spec.commandLine().getErr()).program());
    spec.commandLine().getOut().print(JsonText.indented(terms::write));
    return ExitStatus.HELD;
  }
}
