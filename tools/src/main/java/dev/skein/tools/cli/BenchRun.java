package dev.skein.tools.cli;

import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.report.RunReport;
import dev.skein.tools.results.ClosingLines;
import dev.skein.tools.results.ClosingTable;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.session.Onboard;
import dev.skein.tools.session.Session;
import dev.skein.tools.session.SessionResult;
import dev.skein.tools.session.Setup;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code run} and {@code bench} share: flying into a folder, and the closing lines. */
final class BenchRun {
  private BenchRun() {}

  /** Returns the exit status. */
  static int fly(
      Scenario scenario, Setup setup, OutputOptions output, Path folder, CommandSpec command)
      throws IOException, InterruptedException {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    AtomicBoolean begun = new AtomicBoolean();
    SessionResult result;
    RunReport report = new RunReport(scenario);
    try (RunLog log = new RunLog(folder, scenario, report);
        ProgressBar progress = new ProgressBar(err, scenario.bench().lastCycle())) {
      result =
          Session.fly(
              scenario, log, setup, new Notices(err), progress.andThen(cycle -> begun.set(true)));
    } catch (LinkException | SettingsException | InterruptedException failure) {
      // With --force, the folder's scenario.yaml may be the very file that was to be flown.
      if (!begun.get() && !output.force()) {
        withdraw(setup, output, folder);
      }
      throw failure;
    }
    LinkSummary links = new LinkSummary(result.timing(), result.discards());
    SummaryFile.write(folder, result.judged(), result.passed(), links::write);
    report.write(folder);
    out.println(ClosingTable.of(result.run()));
    links.print(out);
    return conclude(
        result.run().digest(),
        folder,
        ClosingLines.of(result.judged()),
        result.passed(),
        result.diskFailures(),
        out,
        err);
  }

  /** A run that never began has no results, and its empty files would block the next try. */
  private static void withdraw(Setup setup, OutputOptions output, Path folder) throws IOException {
    RunLog.delete(folder);
    for (Onboard.Storage storage : setup.storage()) {
      if (storage.recording().isPresent()) {
        Files.deleteIfExists(storage.recording().get());
      }
    }
    // A named folder stays, since a waiting computer may share it.
    if (output.named().isEmpty()) {
      Files.delete(folder);
    }
  }

  static int conclude(
      String digest,
      Path folder,
      List<String> closingLines,
      boolean passed,
      List<String> diskFailures,
      PrintWriter out,
      PrintWriter err) {
    out.println("digest   " + digest);
    out.println("results  " + folder);
    diskFailures.forEach(failure -> err.println("error: " + failure));
    closingLines.forEach(out::println);
    return diskFailures.isEmpty() ? ExitStatus.of(passed) : ExitStatus.SURROUNDINGS;
  }

  static OptionalLong fromStartIf(boolean realtime) {
    return realtime ? OptionalLong.of(0) : OptionalLong.empty();
  }
}
