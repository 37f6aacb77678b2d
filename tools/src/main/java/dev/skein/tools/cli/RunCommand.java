package dev.skein.tools.cli;

import dev.skein.tools.results.ClosingTable;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.session.Simulation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code skein run}. */
@Command(
    name = "run",
    description = "Flies a scenario: the bench and every computer in one process.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = options.read(err);
    Path folder = output.folder(scenario.name());
    RunResult result;
    try (RunLog log = new RunLog(folder, scenario);
        ProgressBar progress = new ProgressBar(err, scenario.bench().lastCycle())) {
      result = Simulation.fly(scenario, log, progress);
    }
    boolean passed = result.meetsRequirements();
    SummaryFile.write(folder, result, passed, JsonOutput.Members.NONE);
    out.println(ClosingTable.of(result));
    out.println("digest   " + result.digest());
    out.println("results  " + folder);
    out.println(passed ? "PASSED" : "FAILED");
    return ExitStatus.of(passed);
  }
}
