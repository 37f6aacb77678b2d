package dev.skein.tools.cli;

import dev.skein.fsw.settings.Place;
import dev.skein.tools.report.RunReport;
import dev.skein.tools.results.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
    Path file = out == null ? folder.resolve(RunReport.NAME) : elsewhere(out);
    RunReport.rebuild(folder, file, warning -> err.println("warning: " + warning));
    spec.commandLine().getOut().println(file);
    return ExitStatus.HELD;
  }

  /** A run's own report holds nothing that its files do not, but one elsewhere may be another's. */
  private Path elsewhere(Path target) throws IOException {
    Path file = target.resolve(RunReport.NAME);
    if (Files.isRegularFile(target)) {
      throw new Place(target.toString(), 0, "").error("is a file; --out takes a folder");
    }
    if (Files.exists(file) && !force) {
      throw new Place(file.toString(), 0, "")
          .error("exists; choose another --out, or add --force to replace it");
    }
    RunFolder.make(target);
    return file;
  }
}
