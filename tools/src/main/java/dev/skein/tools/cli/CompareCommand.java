package dev.skein.tools.cli;

import dev.skein.tools.compare.Comparison;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein compare}. */
@Command(
    name = "compare",
    description = "Prints one table of several runs, with their verdicts and metrics.",
    footer = {"", "Example: skein compare runs/consensus runs/ring"})
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin UnneededPlugins plugins = new UnneededPlugins();

  @Parameters(
      arity = "1..*",
      paramLabel = "RUN",
      description = "A run's folder, or its summary.json.")
  private List<Path> runs = new ArrayList<>();

  @Option(names = "--markdown", description = "Prints a Markdown table.")
  private boolean markdown;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Comparison comparison = Comparison.of(runs, warning -> err.println("warning: " + warning));
    spec.commandLine().getOut().print(markdown ? comparison.toMarkdown() : comparison.toText());
    return ExitStatus.HELD;
  }
}
