package dev.skein.tools.cli;

import dev.skein.fsw.host.Board;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.verdict.HostFailures;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.fsw.verdict.VerdictJson;
import dev.skein.hil.host.Rehearsal;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.results.ClosingLines;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.results.SummaryFile;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
      "and writes NAME.2.skr, and so on. With --standalone it needs no bench."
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

  @Option(
      names = "--standalone",
      description =
          "Cycles in real time on the computer's own ports, with no bench, until duration_s or a"
              + " signal. --broker is then optional, for telemetry and commands.")
  private boolean standalone;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = options.read(err);
    if (!standalone) {
      UnusedOptions.warn(spec, "on a computer; give it to bench", "--sequence");
    }
    ScenarioOptions.spacecraft(scenario, spacecraft);
    Optional<Broker> broker = standalone ? brokers.named() : Optional.of(brokers.required());
    Pacing pacing = pacingOptions.pacing();
    if (parameters != null && Files.isDirectory(parameters)) {
      throw new SettingsException(parameters + ": is a folder; --parameters takes a file here");
    }
    return Stoppable.run(
        err,
        () -> {
          try (OutputFolder folder = output.open(scenario.name() + "-" + spacecraft, Author.FLY)) {
            Board board = board(scenario, pacing);
            return standalone
                ? flyStandalone(scenario, board, broker, folder)
                : fly(scenario, board, broker.orElseThrow(), folder);
          }
        });
  }

  private Board board(Scenario scenario, Pacing pacing) {
    Board board =
        Board.of(scenario.program(), scenario.name(), spacecraft)
            .withPacing(pacing)
            .withPeripherals(scenario.peripherals(scenario.spacecraft().indexOf(spacecraft)))
            .withRehearsal(() -> Rehearsal.fly(scenario.plan()))
            .withNotices(new Notices(spec.commandLine().getErr()));
    Optional.ofNullable(parameters).ifPresent(board::withParameters);
    return board;
  }

  private int fly(Scenario scenario, Board board, Broker broker, OutputFolder folder)
      throws IOException, InterruptedException {
    FlightFiles.check(folder, spacecraft, output.force());
    Keeping keeping = new Keeping(folder);
    Board.Outcome outcome = board.keeping(keeping).fly(broker);
    return conclude(
        scenario, outcome, Objects.requireNonNull(keeping.files).draftSummary(), folder);
  }

  private int flyStandalone(
      Scenario scenario, Board board, Optional<Broker> broker, OutputFolder folder)
      throws IOException, InterruptedException {
    int node = scenario.spacecraft().indexOf(spacecraft);
    List<String> doubts = new ArrayList<>();
    if (scenario.peripherals(node).isEmpty()) {
      doubts.add(
          spacecraft
              + " has no device on a port, so it senses nothing; list its devices under external, with at: computer");
    }
    if (!scenario.requirements().isEmpty()) {
      doubts.add("require is not judged in a standalone flight, which has no truth to measure");
    }
    Notices notices = new Notices(spec.commandLine().getErr());
    doubts.forEach(doubt -> notices.accept("warning: " + doubt));
    Board.Outcome outcome;
    try (StandaloneFiles files =
        new StandaloneFiles(scenario, spacecraft, folder, output.force())) {
      board.keeping(files).withObserver(files).withCommands(scenario.plan().commandsFor(node));
      outcome = board.flyStandalone(scenario.rate().time(scenario.lastCycle()), broker);
    }
    return conclude(
        scenario.withWarnings(doubts), outcome, folder.drafts().resolve(SummaryFile.NAME), folder);
  }

  /**
   * The files are named only once this computer has its place, so that a refused one takes none.
   */
  private final class Keeping implements Board.Keeping {
    private final OutputFolder folder;
    private @Nullable FlightFiles files;

    Keeping(OutputFolder folder) {
      this.folder = folder;
    }

    @Override
    public Optional<Path> recording() throws IOException {
      files = FlightFiles.choose(folder, spacecraft, output.force());
      return Optional.of(files.draftRecording());
    }

    @Override
    public Path shown(Path draft) {
      return Objects.requireNonNull(files).recording();
    }

    @Override
    public Optional<Path> folder() {
      return Optional.of(folder.path());
    }

    @Override
    public void runBegun() {
      BenchRun.begin(folder);
    }
  }

  private int conclude(Scenario scenario, Board.Outcome outcome, Path summary, OutputFolder folder)
      throws IOException {
    LinkSummary links = new LinkSummary(outcome.timing(), Map.of(spacecraft, outcome.discards()));
    Verdict verdict =
        new Verdict(outcome.verdict().failures(), scenario.warnings(), List.of())
            .withWarnings(outcome.verdict().warnings());
    boolean passed = verdict.passed();
    JsonOutput.write(
        summary,
        json -> {
          json.writeNumberField("format", SummaryFile.FORMAT);
          json.writeStringField("name", scenario.name());
          json.writeBooleanField("passed", passed);
          VerdictJson.write(json, verdict);
          json.writeObjectFieldStart("digests");
          json.writeStringField(spacecraft, outcome.digest());
          json.writeEndObject();
          links.write(json);
        });
    folder.publish();
    PrintWriter out = spec.commandLine().getOut();
    links.print(out);
    return BenchRun.conclude(
        outcome.digest(),
        folder.path(),
        ClosingLines.of(verdict),
        passed,
        HostFailures.ofDisk(verdict),
        out,
        spec.commandLine().getErr());
  }
}
