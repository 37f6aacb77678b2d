package dev.skein.tools.cli;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.tools.dictionary.JsonDictionary;
import dev.skein.tools.dictionary.XtceDictionary;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @Override
  public Integer call() throws IOException {
    Dictionary dictionary = options.read(spec.commandLine().getErr()).dictionary();
    spec.commandLine()
        .getOut()
        .print(
            format == Format.XTCE ? XtceDictionary.of(dictionary) : JsonDictionary.of(dictionary));
    return ExitStatus.HELD;
  }
}
