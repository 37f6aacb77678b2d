package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.memory.MemoryFiles;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.tools.handshake.RunAnnouncement;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.ClosingLines;
import dev.skein.tools.results.HostFailures;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.results.VerdictJson;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.session.FlightHost;
import dev.skein.tools.session.Onboard;
import dev.skein.tools.session.Pacing;
import dev.skein.tools.session.Rehearsal;
import dev.skein.tools.timing.CollectorPauses;
import dev.skein.tools.timing.Distribution;
import dev.skein.tools.timing.TimingReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein fly}. */
@Command(
    name = "fly",
    description = {
      "Runs one flight computer alone, in the time mode of the bench that it joins.",
      "It always records. Started again with the same --out, it remembers the run so far,",
      "and writes NAME.2.skr, and so on."
    })
final class FlyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private OutputOptions output;
  @Mixin private BrokerOptions brokers;
  @Mixin private PacingOptions pacingOptions;

  @Option(names = "--spacecraft", paramLabel = "NAME", required = true, description = "Which one.")
  private String spacecraft = "";

  @Option(
      names = "--parameters",
      paramLabel = "FILE",
      description = "Loads parameters from this file, and saves each change to it.")
  private @Nullable Path parameters;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = options.read(err);
    UnusedOptions.warn(spec, "on a computer; give it to bench", "--sequence");
    int craft = ScenarioOptions.spacecraft(scenario, spacecraft);
    Broker broker = brokers.required();
    Pacing pacing = pacingOptions.pacing();
    if (parameters != null && Files.isDirectory(parameters)) {
      throw new SettingsException(parameters + ": is a folder; --parameters takes a file here");
    }
    return Stoppable.run(
        err,
        () -> {
          try (OutputFolder folder = output.open(scenario.name() + "-" + spacecraft, Author.FLY)) {
            FlightFiles.check(folder, spacecraft, output.force());
            return fly(scenario, craft, broker, pacing, folder);
          }
        });
  }

  private int fly(Scenario scenario, int craft, Broker broker, Pacing pacing, OutputFolder folder)
      throws IOException, InterruptedException {
    Notices notices = new Notices(spec.commandLine().getErr());
    try (FlightHost host = new FlightHost(scenario, craft, broker, run -> true, notices)) {
      RunAnnouncement run = host.findBench();
      boolean realtime = run.realtime();
      if (realtime) {
        Rehearsal.fly(scenario);
      }
      host.join();
      FlightFiles files = FlightFiles.choose(folder, spacecraft, output.force());
      Onboard.Storage storage =
          new Onboard.Storage(Optional.of(files.draftRecording()), Optional.ofNullable(parameters));
      List<Path> places = MemoryFiles.places(spacecraft, folder.path(), storage.parameters());
      MemoryFiles memory = new MemoryFiles(places, run.runId(), craft);
      boolean underWay = host.joinedInFlight();
      Onboard onboard =
          new Onboard(
              scenario, craft, storage, Optional.of(memory), underWay, realtime, pacing, notices);
      notices.accept(
          "Flying %s in %s, and recording to %s"
              .formatted(spacecraft, realtime ? "real time" : "lockstep", files.recording()));
      // What start-up left behind would otherwise make the first collection in flight a long one.
      System.gc();
      Distribution pauses;
      try (onboard;
          CollectorPauses collector = new CollectorPauses()) {
        host.fly(onboard, () -> BenchRun.begin(folder));
        pauses = collector.soFar();
      }
      Optional<TimingReport> timing =
          onboard.profile().map(own -> TimingReport.ofOne(scenario.flight().rate(), own, pauses));
      LinkSummary links = new LinkSummary(timing, Map.of(spacecraft, host.discards().byName()));
      return conclude(scenario, onboard, links, files);
    }
  }

  private int conclude(Scenario scenario, Onboard onboard, LinkSummary links, FlightFiles files)
      throws IOException {
    double end = scenario.flight().rate().time(scenario.bench().lastCycle());
    long missed = links.timing().map(TimingReport::missedDeadlines).orElse(0L);
    Verdict verdict =
        Verdict.CLEAN
            .withWarnings(scenario.warnings())
            .withWarnings(onboard.warnings())
            .withFailures(HostFailures.of(end, missed, onboard.diskFailures()));
    boolean passed = verdict.passed();
    JsonOutput.write(
        files.draftSummary(),
        json -> {
          json.writeNumberField("format", SummaryFile.FORMAT);
          json.writeStringField("name", scenario.name());
          json.writeBooleanField("passed", passed);
          VerdictJson.write(json, verdict);
          json.writeObjectFieldStart("digests");
          json.writeStringField(spacecraft, onboard.digest());
          json.writeEndObject();
          links.write(json);
        });
    files.output().publish();
    PrintWriter out = spec.commandLine().getOut();
    links.print(out);
    return BenchRun.conclude(
        onboard.digest(),
        files.folder(),
        ClosingLines.of(verdict),
        passed,
        onboard.diskFailures(),
        out,
        spec.commandLine().getErr());
  }
}
