package dev.skein.tools.cli;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.dictionary.JsonDictionary;
import dev.skein.fsw.dictionary.XtceDictionary;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code skein dictionary}. */
@Command(
    name = "dictionary",
    description =
        "Prints the packets, channels, events, commands and parameters of a scenario's flight software.")
final class DictionaryCommand implements Callable<Integer> {
  enum Format {
    JSON,
    XTCE
  }

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;

  @Option(
      names = "--format",
      paramLabel = "json|xtce",
      description = "XTCE is for Yamcs and its like. Default: json.")
  private Format format = Format.JSON;

  @Option(
      names = "--spacecraft",
      paramLabel = "NAME",
      description = "Whose computer, where they differ. Default: the first.")
  private @Nullable String spacecraft;

  @Option(
      names = "--gateway",
      description = "With --format xtce: commands as skein gateway takes them, and its answers.")
  private boolean gateway;

  @Override
  public Integer call() throws IOException {
    if (gateway && format != Format.XTCE) {
      throw new ParameterException(spec.commandLine(), "--gateway needs --format xtce");
    }
    Scenario scenario = options.read(spec.commandLine().getErr());
    Dictionary dictionary =
        scenario
            .program()
            .dictionary(spacecraft == null ? 0 : ScenarioOptions.spacecraft(scenario, spacecraft));
    boolean sameLimits =
        IntStream.range(0, scenario.spacecraft().size())
            .allMatch(
                node -> scenario.program().dictionary(node).limits().equals(dictionary.limits()));
    if (spacecraft == null && !(scenario.program().isAlike() && sameLimits)) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: the computers differ, and this is the dictionary of "
                  + scenario.spacecraft().get(0)
                  + "; name another with --spacecraft");
    }
    String text =
        switch (format) {
          case JSON -> JsonDictionary.of(dictionary);
          case XTCE ->
              gateway ? XtceDictionary.forGateway(dictionary) : XtceDictionary.of(dictionary);
        };
    spec.commandLine().getOut().print(text);
    return ExitStatus.HELD;
  }
}
