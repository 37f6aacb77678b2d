package dev.skein.tools.campaign;

import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.hil.host.Simulation;
import dev.skein.tools.dispersion.Dispersions;
import dev.skein.tools.dispersion.Draw;
import dev.skein.tools.dispersion.KeyedRandom;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Plugins;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioKeys;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.yaml.YamlReader;
import dev.skein.tools.yaml.YamlWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** A scenario with its dispersions. Any of its runs can be flown, on any thread, in any order. */
public final class Campaign {
  static final String SCENARIO_FILE = "scenario.yaml";

  private static final int LONGEST_ERROR = 500;

  private final ScenarioSource source;
  private final List<Path> plugins;
  private final Scenario nominal;
  private final Dispersions dispersions;

  /** {@code scenario} is what another campaign's {@link #scenario()} gave. */
  public Campaign(String scenario, List<Path> plugins) {
    Node.Mapping tree = Keys.asMapping(YamlReader.parse(scenario, new Place(SCENARIO_FILE, 1, "")));
    source = new ScenarioSource(Path.of(SCENARIO_FILE), tree, List.of());
    this.plugins = List.copyOf(plugins);
    nominal = source.read(Plugins.applications(plugins));
    dispersions = new Dispersions(tree, nominal.resolved(), ScenarioKeys.of(nominal.application()));
  }

  /** Checks the dispersions of a scenario that has been read from {@code source}. */
  public static void check(ScenarioSource source, Scenario scenario) {
    if (new Section(source.tree()).has(Dispersions.KEY)) {
      new Dispersions(source.tree(), scenario.resolved(), ScenarioKeys.of(scenario.application()))
          .tryOut(tree -> source.withTree(tree).read(scenario.application()));
    }
  }

  /** The campaign of a scenario that has been read from {@code source}, with these plugins. */
  public static Campaign of(ScenarioSource source, Scenario scenario, List<Path> plugins) {
    Simulation.refusePorts(scenario.plan());
    Simulation.start(scenario.plan()).connect(Optional.empty());
    check(source, scenario);
    Node.Mapping tree =
        source
            .tree()
            .with("name", Node.of(scenario.name()))
            .with(RunKeys.SEED.name(), Node.of(Long.toString(scenario.seed())));
    Node.Mapping portable = NamedFiles.moved(tree, file -> absolute(source.folder().resolve(file)));
    return new Campaign(
        YamlWriter.write(portable), plugins.stream().map(Campaign::absolute).toList());
  }

  /** The scenario as YAML, with its changes written in and every path absolute. */
  public String scenario() {
    return YamlWriter.write(source.tree());
  }

  /** As {@link #scenario()}, for a machine that keeps each of {@link #files()} elsewhere. */
  public static String relocated(String scenario, UnaryOperator<Path> move) {
    Node tree = YamlReader.parse(scenario, new Place(SCENARIO_FILE, 1, ""));
    return YamlWriter.write(NamedFiles.moved(Keys.asMapping(tree), move));
  }

  /** Every file that the scenario names, or that lies in a folder that it names. */
  public List<Path> files() throws IOException {
    return NamedFiles.in(source.tree());
  }

  public List<Path> plugins() {
    return plugins;
  }

  /** The scenario with nothing dispersed. */
  public Scenario nominal() {
    return nominal;
  }

  /** Flies one run, counted from 1. If it cannot be flown to its end, the outcome says why. */
  public RunOutcome fly(int run) {
    try {
      ScenarioSource drawn = source.withSeed(seed(run));
      for (Draw draw : draws(run)) {
        drawn = drawn.set(draw.assignment());
      }
      Alarms alarms = new Alarms();
      Scenario scenario = drawn.read(nominal.application());
      RunResult result =
          RunResult.of(scenario, Simulation.fly(scenario.plan(), alarms, cycle -> {}));
      return RunOutcome.of(run, result, alarms.names, nominal.warnings());
    } catch (SettingsException refused) {
      return crashed(run, String.valueOf(refused.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError crash) {
      return crashed(run, crash.toString());
    }
  }

  /** As they were written, in YAML; empty if there are none. */
  String dispersions() {
    Optional<Node.Mapping> written = new Section(source.tree()).find(Dispersions.KEY);
    return written.map(YamlWriter::write).orElse("");
  }

  long seed(int run) {
    return KeyedRandom.seedOfRun(nominal.seed(), run);
  }

  List<Draw> draws(int run) {
    return dispersions.draw(nominal.seed(), run);
  }

  private static RunOutcome crashed(int run, String why) {
    return RunOutcome.crashed(run, why.substring(0, Math.min(why.length(), LONGEST_ERROR)));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** Collects the names of the flight side's warnings and errors. */
  private static final class Alarms implements RunObserver {
    final Set<String> names = new TreeSet<>();

    @Override
    public void event(double time, String spacecraft, EventPacket event) {
      if (event.severity != Severity.INFO && !event.component.equals("bench")) {
        names.add(event.name);
      }
    }
  }
}
