package dev.skein.tools.cli;

import dev.skein.fsw.host.Onboard;
import dev.skein.hil.host.Session;
import dev.skein.hil.host.SessionResult;
import dev.skein.hil.host.Setup;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.report.RunReport;
import dev.skein.tools.results.ClosingLines;
import dev.skein.tools.results.ClosingTable;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code run} and {@code bench} share: flying into a folder, and the closing lines. */
final class BenchRun {
  private BenchRun() {}

  /** Returns the exit status. */
  static int fly(
      Scenario scenario, Setup setup, OutputFolder folder, boolean force, CommandSpec command)
      throws IOException, InterruptedException {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    folder.renew(files(scenario, setup), force);
    SessionResult result;
    RunReport report = new RunReport(scenario);
    try (RunLog log = RunLog.passingTo(report, folder.drafts(), scenario);
        ProgressBar progress = new ProgressBar(err, scenario.lastCycle())) {
      result =
          Session.fly(
              scenario.plan(),
              log,
              setup,
              new Notices(err),
              progress.andThen(cycle -> begin(folder)));
    }
    RunResult run = RunResult.of(scenario, result.run());
    LinkSummary links = new LinkSummary(result.timing(), result.discards());
    SummaryFile.write(folder.drafts(), run, run.passed(), links::write);
    report.write(folder.drafts());
    folder.publish();
    out.println(ClosingTable.of(run));
    links.print(out);
    return conclude(
        result.run().digest(),
        folder.path(),
        ClosingLines.of(run),
        run.passed(),
        result.diskFailures(),
        out,
        err);
  }

  /** Puts a run's first files in the place of the earlier results. All but the scenario grow. */
  static void begin(OutputFolder folder) {
    try {
      folder.begin(name -> !name.equals(RunLog.SCENARIO));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> files(Scenario scenario, Setup setup) {
    List<String> names = new ArrayList<>(RunLog.files(scenario));
    names.addAll(List.of(SummaryFile.NAME, RunReport.NAME));
    for (Onboard.Storage storage : setup.storage()) {
      storage.recording().ifPresent(file -> names.add(String.valueOf(file.getFileName())));
    }
    return names;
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
    diskFailures.forEach(failure -> ExitStatus.tell(failure, err));
    closingLines.forEach(out::println);
    return diskFailures.isEmpty() ? ExitStatus.of(passed) : ExitStatus.SURROUNDINGS;
  }

  static OptionalLong fromStartIf(boolean realtime) {
    return realtime ? OptionalLong.of(0) : OptionalLong.empty();
  }
}
