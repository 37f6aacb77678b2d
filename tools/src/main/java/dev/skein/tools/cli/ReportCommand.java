package dev.skein.tools.cli;

import dev.skein.fsw.settings.Place;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.report.RunReport;
import dev.skein.tools.results.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein report}. */
@Command(
    name = "report",
    description = "Makes a run's report.html again from the files in its folder.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin UnneededPlugins plugins = new UnneededPlugins();

  @Parameters(paramLabel = "DIR", description = "The folder that run or bench wrote.")
  private Path folder;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the report goes. Default: the run's folder.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replaces a report that is already in --out.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (!Files.isDirectory(folder)) {
      throw new Place(folder.toString(), 0, "")
          .error("is not a folder; name the folder that run or bench wrote");
    }
    Path target = out == null ? folder : out;
    try (OutputFolder output = RunFolder.open(Optional.of(target), "report", Author.REPORT)) {
      Path draft = output.drafts().resolve(RunReport.NAME);
      RunReport.rebuild(folder, draft, warning -> err.println("warning: " + warning));
      output.refuseCampaign();
      // A run's own report holds nothing that its files do not, but one elsewhere may be another's.
      output.publishAll(out == null || force);
    }
    spec.commandLine().getOut().println(target.resolve(RunReport.NAME));
    return ExitStatus.HELD;
  }
}
