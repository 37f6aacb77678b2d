package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.TruthRow;
import dev.skein.hil.host.Simulation;
import dev.skein.hil.scoring.Metric;
import dev.skein.tools.results.ClosingTable;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.yaml.YamlReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Flies scenarios in memory for tests, and keeps what the bench saw. */
public final class Flights {
  public static final Path ROOT = Path.of(System.getProperty("skein.root", ".."));

  public record Raised(
      double time,
      String spacecraft,
      Severity severity,
      String component,
      String name,
      String text) {}

  public record Flight(
      RunResult result, List<TruthRow> truth, List<NavRow> links, List<Raised> events) {
    public double metric(String key) {
      Metric metric =
          Arrays.stream(Metric.values()).filter(m -> m.key().equals(key)).findFirst().orElseThrow();
      return result.metrics().get(metric).orElseThrow();
    }

    /** A column of truth.csv. */
    public double truth(String spacecraft, double time, String column) {
      TruthRow row =
          truth.stream()
              .filter(r -> r.spacecraft().equals(spacecraft) && Math.abs(r.time() - time) < 1e-9)
              .findFirst()
              .orElseThrow();
      return row.values()[TruthRow.COLUMNS.indexOf(column)];
    }

    /** The flight side's events of this name. */
    public List<Raised> events(String name) {
      return events.stream()
          .filter(e -> e.name().equals(name) && !e.component().equals("bench"))
          .toList();
    }

    /** The flight side's warnings and errors. */
    public List<Raised> alarms() {
      return events.stream()
          .filter(e -> e.severity() != Severity.INFO && !e.component().equals("bench"))
          .toList();
    }

    public Flight assertPassed() {
      assertTrue(result.passed(), () -> "\n" + ClosingTable.of(result) + result.verdict());
      return this;
    }
  }

  private Flights() {}

  /** Builds an example's jar with its own script, against the classes under test. */
  public static void buildExample(Path example, Path jar) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            example.resolve("build").toString(),
            jar.toString(),
            System.getProperty("java.class.path"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process build = builder.redirectErrorStream(true).start();
    String output = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (build.waitFor() != 0) {
      throw new AssertionError(output);
    }
  }

  /** A shipped scenario, by its name, with changes as {@code --set} takes them. */
  public static Scenario shipped(String name, String... changes) {
    return read(ScenarioSource.load(ROOT.resolve("scenarios/" + name + ".yaml")), changes);
  }

  public static Scenario parse(String yaml, String... changes) {
    Node tree = YamlReader.parse(yaml, new Place("test.yaml", 1, ""));
    return read(new ScenarioSource(Path.of("test.yaml"), Keys.asMapping(tree), List.of()), changes);
  }

  public static Flight fly(String name, String... changes) {
    return fly(shipped(name, changes));
  }

  public static Flight fly(Scenario scenario) {
    List<TruthRow> truth = new ArrayList<>();
    List<NavRow> links = new ArrayList<>();
    List<Raised> events = new ArrayList<>();
    BenchObserver observer =
        new BenchObserver() {
          @Override
          public void truth(TruthRow row) {
            truth.add(row);
          }

          @Override
          public void link(NavRow row) {
            links.add(row);
          }

          @Override
          public void event(double time, String spacecraft, EventPacket event) {
            events.add(
                new Raised(
                    time, spacecraft, event.severity, event.component, event.name, event.text()));
          }
        };
    return new Flight(simulate(scenario, observer), truth, links, events);
  }

  public static RunResult simulate(Scenario scenario, BenchObserver observer) {
    return RunResult.of(
        scenario, Simulation.fly(scenario.plan(), FormationTables.feeding(observer), cycle -> {}));
  }

  private static Scenario read(ScenarioSource source, String... changes) {
    ScenarioSource changed = source;
    for (String change : changes) {
      changed = changed.set(change);
    }
    return changed.read(FlightSoftware.builtIn());
  }
}
