package com.example.client;

import static com.example.client.Client.check;
import static com.example.client.Client.show;
import static com.example.client.Client.showFailure;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.bench.Bench;
import dev.skein.tools.dictionary.JsonDictionary;
import dev.skein.tools.dictionary.XtceDictionary;
import dev.skein.tools.replay.Difference;
import dev.skein.tools.replay.Replay;
import dev.skein.tools.results.JsonInput;
import dev.skein.tools.results.RunLog;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Requirement;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.session.Onboard;
import dev.skein.tools.session.Rehearsal;
import dev.skein.tools.session.Session;
import dev.skein.tools.session.SessionResult;
import dev.skein.tools.session.Setup;
import dev.skein.tools.session.Simulation;
import dev.skein.tools.timing.TimingReport;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalLong;
import javax.xml.parsers.DocumentBuilderFactory;
import org.xml.sax.InputSource;

/** Scenarios, flights with no broker, their results and their recordings. */
final class InMemory {
  private InMemory() {}

  static void tryOn(ScenarioSource source, Path folder) throws Exception {
    Scenario scenario = Client.read(source);
    show(
        "scenario",
        List.of(
            scenario.name(),
            scenario.spacecraft(),
            scenario.flight().rate().hertz(),
            scenario.bench().lastCycle(),
            Rehearsal.steadyCycle(scenario)));
    Rows rows = new Rows();
    RunResult run = fly(scenario, rows, folder);
    byHand(scenario, rows, run);
    results(run);
    rebuilt(source.set("commands=[]").set("navigation={source: tracker}"));
    recorded(scenario, rows, run, folder);
    dictionaries(scenario.dictionary());

    List<Onboard.Storage> storage = List.of(Client.nowhere(), Client.nowhere());
    Setup timed =
        new Setup(Optional.empty(), storage, OptionalLong.of(98), Client.pacing(Client.WAIT));
    TimingReport timing =
        Session.fly(scenario, Client.NOBODY, timed, text -> {}, cycle -> {}).timing().orElseThrow();
    show(
        "timed",
        List.of(timing.rate().hertz(), timing.computers().size(), timing.profiles().size()));

    Scenario stalled = Client.read(source.set("components={stall: {}}"));
    Setup impatient =
        new Setup(
            Optional.empty(), storage, OptionalLong.empty(), Client.pacing(Duration.ofMillis(500)));
    showFailure(
        "hung session",
        () -> Session.fly(stalled, Client.NOBODY, impatient, text -> {}, cycle -> {}));
  }

  private static RunResult fly(Scenario scenario, Rows rows, Path folder) throws IOException {
    LongSummaryStatistics progress = new LongSummaryStatistics();
    RunResult run;
    try (RunLog log = new RunLog(folder, scenario, rows)) {
      run = Simulation.fly(scenario, log, progress);
    }
    show("progress", List.of(progress.getMin(), progress.getMax(), progress.getCount()));
    show("rows", List.of(rows.truth.size(), rows.score.size()));
    check("links and events are heard", !rows.links.isEmpty() && !rows.events.isEmpty());
    List<Integer> written = new ArrayList<>();
    for (String table : List.of("truth", "score", "nav", "events", "nav-error")) {
      List<String> lines = Files.readAllLines(folder.resolve(table + ".csv"));
      show(table, lines.get(0));
      written.add(lines.size() - 1);
    }
    check(
        "the log holds what was heard",
        written.subList(0, 4).equals(rows.all().stream().map(List::size).toList()));
    RunLog.delete(folder);
    show("left by the log", Arrays.toString(folder.toFile().list()));
    return run;
  }

  /** The loop that a simulation stands for, with no forward in it. */
  private static void byHand(Scenario scenario, Rows heard, RunResult run) {
    Rows rows = new Rows();
    Bench bench = new Bench(scenario.bench(), rows);
    List<Station> stations =
        List.of(
            new Station(scenario.computer(0), frame -> {}),
            new Station(scenario.computer(1), frame -> {}));
    FrameWriter writer = new FrameWriter();
    while (bench.cycle() <= scenario.bench().lastCycle()) {
      scenario.commands().uplinkDue(bench);
      for (int craft = 0; craft < stations.size(); craft++) {
        bench.sense(craft, writer.begin(Frame.INPUT, craft, 0, bench.cycle()));
        bench.accept(craft, stations.get(craft).answer(writer.finish()));
      }
      bench.advance();
    }
    check("by hand, the same metrics", bench.finish().equals(run.metrics()));
    check("by hand, the same rows", rows.all().equals(heard.all()));
    check(
        "by hand, the same digests",
        stations.stream()
            .map(Station::digest)
            .toList()
            .equals(List.copyOf(run.digests().values())));
  }

  private static void results(RunResult run) {
    Requirement written = run.scenario().requirements().get(0);
    show("requirement", List.of(written.metric(), written.min(), written.max()));
    Requirement harder = new Requirement(written.metric(), Optional.of(1e6), Optional.empty());
    show(
        "met",
        List.of(
            run.meetsRequirements(),
            run.meets(written),
            run.meets(harder),
            written.isMetBy(run.metrics().get(written.metric()))));
    RunResult copy = new RunResult(run.scenario(), run.metrics(), run.digests());
    check(
        "a result is rebuilt from its parts",
        copy.digest().equals(run.digest()) && copy.metrics().equals(run.metrics()));
  }

  private static void rebuilt(ScenarioSource source) {
    Scenario scenario = Client.read(source);
    Scenario later = Client.read(source.set("control.start_s=10"));
    RunResult run = Simulation.fly(scenario, Client.NOBODY, cycle -> {});
    FlightConfiguration own = scenario.flight();
    check("a scenario is rebuilt from its parts", digestWith(scenario, own).equals(run.digest()));
    FlightConfiguration changed =
        new FlightConfiguration(
            own.formation(),
            own.gravity(),
            own.referenceOrbit(),
            own.slotMeanMotion(),
            later.flight().control(),
            own.plugins(),
            own.source());
    String digest = digestWith(scenario, changed);
    check(
        "a configuration changed in code is the one that flies",
        !digest.equals(run.digest()) && digest.equals(digestWith(scenario, later.flight())));
  }

  private static String digestWith(Scenario old, FlightConfiguration flight) {
    Scenario scenario =
        new Scenario(
            old.name(),
            old.bench(),
            flight,
            old.software(),
            old.commands(),
            old.requirements(),
            old.resolved(),
            old.warnings());
    if (scenario.flight() != flight || scenario.software() != old.software()) {
      throw new AssertionError("A scenario has lost its parts");
    }
    return Simulation.fly(scenario, Client.NOBODY, cycle -> {}).digest();
  }

  private static void recorded(Scenario scenario, Rows heard, RunResult run, Path folder)
      throws Exception {
    Path file = folder.resolve("left.skr");
    List<Onboard.Storage> storage =
        List.of(Client.nowhere(), new Onboard.Storage(Optional.of(file), Optional.empty()));
    Setup setup =
        new Setup(Optional.empty(), storage, OptionalLong.empty(), Client.pacing(Client.WAIT));
    Rows rows = new Rows();
    SessionResult result = Session.fly(scenario, rows, setup, text -> {}, cycle -> {});
    show(
        "session",
        List.of(result.passed(), result.timing(), result.discards(), result.diskFailures()));
    // The release left the last cycle's scores out of a session.
    rows.score.addAll(
        heard.score.subList(
            Math.max(rows.score.size(), heard.score.size() - 2), heard.score.size()));
    check("a session's observer hears the same", rows.all().equals(heard.all()));
    showFailure(
        "recording twice", () -> Session.fly(scenario, rows, setup, text -> {}, cycle -> {}));

    Replay same = replay(file);
    show("replay", List.of(same.isIdentical(), same.cycles(), same.lastCycle(), same.ending()));
    check("with the flight's digest", same.digest().equals(run.digests().get("left")));
    Replay other = replay(file, "control={law: none}");
    Difference last = other.differences().get(other.differences().size() - 1);
    show("changed replay", List.of(other.isIdentical(), other.ending(), last.commanded()));
    show("difference", new Difference(3, "thrusters", "x", "1", "2", true));
    showFailure("misspelt change", () -> replay(file, "contrl.law=none"));
  }

  private static Replay replay(Path file, String... changes) throws IOException {
    try (RecordingReader recording = RecordingReader.open(file)) {
      return Replay.of(recording, FlightSoftware.builtIn(), List.of(changes));
    }
  }

  private static void dictionaries(Dictionary dictionary) throws Exception {
    Section json = JsonInput.parse(JsonDictionary.of(dictionary), "dictionary");
    check(
        "the JSON dictionary has packets and components",
        json.node().entries().keySet().containsAll(List.of("packets", "components")));
    String xtce = XtceDictionary.of(dictionary);
    show(
        "XTCE",
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xtce)))
            .getDocumentElement()
            .getTagName());
    check("it has the commands", xtce.contains("\"abort\""));
    showFailure("not an object", () -> JsonInput.parse("[]", "text"));
  }
}
