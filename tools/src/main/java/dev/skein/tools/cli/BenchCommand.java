package dev.skein.tools.cli;

import dev.skein.hil.host.Setup;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein bench}. */
@Command(name = "bench", description = "Runs the bench alone, for computers that join on a broker.")
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private OutputOptions output;
  @Mixin private BrokerOptions brokers;
  @Mixin private PacingOptions pacing;

  @Option(
      names = "--realtime",
      description = "Keeps to the clock; a missed deadline fails the run.")
  private boolean realtime;

  @Override
  public Integer call() throws IOException {

    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = options.read(err);
    Setup setup =
        new Setup(
            Optional.of(brokers.required()),
            List.of(),
            BenchRun.fromStartIf(realtime),
            pacing.pacing(realtime));
    UnusedOptions.warn(spec, "on the bench; give it to fly", "--watchdog");
    return Stoppable.run(
        err,
        () -> {
          try (OutputFolder folder = output.open(scenario.name(), Author.BENCH)) {
            return BenchRun.fly(scenario, setup, folder, output.force(), spec);
          }
        });
  }
}
