package dev.skein.tools.cli;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.timing.HostFacts;
import dev.skein.fsw.timing.TimingVerdict;
import dev.skein.hil.host.Session;
import dev.skein.hil.host.SessionResult;
import dev.skein.hil.host.Setup;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein timing}. */
@Command(
    name = "timing",
    description = "Flies a scenario in real time, and gives a verdict on this computer's timing.")
final class TimingCommand implements Callable<Integer> {
  private static final String FILE = "timing.json";
  private static final double HIGHEST_RATE_HZ = 1000;
  private static final double LONGEST_SECONDS = 1e6;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private OutputOptions output;
  @Mixin private LinkOptions link;
  @Mixin private PacingOptions pacingOptions;

  @Option(
      names = "--rate-hz",
      paramLabel = "N",
      description = "The base rate, up to 1000. Default: the scenario's.")
  private @Nullable Double rate;

  @Option(names = "--seconds", paramLabel = "N", description = "How long to measure. Default: 10.")
  private double seconds = 10;

  @Option(
      names = "--from",
      paramLabel = "SECONDS",
      description = {
        "The scenario's time at which measuring begins; what comes before is flown at full speed.",
        "Default: 10 s after control starts. With 0, acquisition is measured too."
      })
  private @Nullable Double from;

  @Option(names = "--json", description = "Prints timing.json in place of the tables.")
  private boolean printJson;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    ScenarioSource source = options.source();
    if (rate != null) {
      Numbers.checked("--rate-hz", rate, Type.number(0.01, HIGHEST_RATE_HZ));
      source = source.set("cycle_hz=" + rate);
    }
    Scenario asWritten = options.read(source, err);
    CycleRate cycles = asWritten.rate();
    long first =
        from == null
            ? Math.min(asWritten.plan().steadyCycle(), asWritten.lastCycle())
            : cycles.firstCycleFrom(
                Numbers.checked("--from", from, Type.number(0, LONGEST_SECONDS)));
    long last =
        first
            + cycles.roughly(Numbers.checked("--seconds", seconds, Type.positive(LONGEST_SECONDS)));
    Scenario scenario = source.set("duration_s=" + cycles.time(last)).read(asWritten.application());
    Pacing pacing = pacingOptions.pacing();
    return Stoppable.run(
        err,
        () -> {
          try (OutputFolder folder = output.open(scenario.name() + "-timing", Author.RUN)) {
            folder.renew(List.of(FILE), output.force());
            return link.fly(broker -> measure(scenario, broker, first, pacing, folder));
          }
        });
  }

  private int measure(
      Scenario scenario, Optional<Broker> broker, long first, Pacing pacing, OutputFolder folder)
      throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    HostFacts host = HostFacts.read();
    List<Onboard.Storage> nothingKept =
        Collections.nCopies(scenario.spacecraft().size(), Onboard.Storage.NONE);
    Setup setup = new Setup(broker, nothingKept, OptionalLong.of(first), pacing);
    SessionResult result;
    try (ProgressBar bar = new ProgressBar(err, scenario.lastCycle() - first)) {
      result =
          Session.fly(
              scenario.plan(),
              RunObserver.NONE,
              setup,
              new Notices(err),
              c -> bar.accept(c - first));
    }
    TimingVerdict verdict =
        new TimingVerdict(result.timing().orElseThrow(), host, pacing.policy().isGranted());
    String over = broker.isPresent() ? "mqtt" : "memory";
    JsonOutput.Members members =
        json -> {
          json.writeNumberField("format", SummaryFile.FORMAT);
          json.writeStringField("name", scenario.name());
          json.writeStringField("link", over);
          json.writeNumberField("from_s", scenario.rate().time(first));
          json.writeNumberField("seconds", seconds);
          verdict.write(json);
        };
    JsonOutput.write(folder.drafts().resolve(FILE), members);
    folder.publish();
    if (printJson) {
      spec.commandLine().getOut().print(JsonOutput.text(members));
    } else {
      print(verdict, over, folder.path().resolve(FILE));
    }
    return ExitStatus.of(verdict.passed());
  }

  private void print(TimingVerdict verdict, String over, Path file) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(TimingTables.of(verdict));
    out.printf(
        "timing   %s Hz for %s s over %s: %s%n",
        Node.of(verdict.report().rate().hertz()).text(),
        Node.of(seconds).text(),
        over,
        verdict.report().summary());
    verdict.failures().forEach(failure -> out.println("failure  " + failure));
    verdict.hints().forEach(hint -> out.println("hint     " + hint));
    out.println("results  " + file);
    out.println(verdict.passed() ? "PASSED" : "FAILED");
  }
}
