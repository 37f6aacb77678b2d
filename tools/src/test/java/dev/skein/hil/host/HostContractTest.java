package dev.skein.hil.host;

import static dev.skein.hil.host.Fixtures.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.Deployment;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.PlantSpec;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.host.Board;
import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Worker;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.verdict.Failure;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.application.Greenhouse;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The hosts' side of their contract with an application and its plant. */
@Timeout(300)
class HostContractTest {
  private static final Application GREENHOUSE = new Greenhouse();

  private record Variant(String name, Keys keys, List<String> nodes) implements Application {
    @Override
    public Deployment deploy(Section settings, CycleRate rate) {
      Deployment usual = GREENHOUSE.deploy(settings, rate);
      return Deployment.of(
          nodes, node -> usual.topology().apply(nodes.get(node).equals("roof") ? 1 : 0));
    }

    @Override
    public PlantSpec plant() {
      return GREENHOUSE.plant();
    }
  }

  private final Queue<String> benchNotices = new ConcurrentLinkedQueue<>();
  private RunPlan plan;

  @BeforeEach
  void read(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("warm.yaml"), "{format: 1, application: greenhouse, duration_s: 1}");
    plan = ScenarioSource.load(file).read(GREENHOUSE).plan();
  }

  @Test
  void bothEndsAreToldWhyABoardCannotJoin() throws IOException {
    EmbeddedBroker server = EmbeddedBroker.onLoopback(0);
    Broker broker = Broker.at(server.url()).waiting(Fixtures.WAIT);
    Worker bench = new Worker("bench", () -> bench(broker));
    try (bench) {
      Keys keys = GREENHOUSE.keys();
      assertRefused(
          broker,
          board(new Variant("orchard", keys, plan.nodes())),
          "the application is 'greenhouse' on the bench and 'orchard' on the computer");
      assertRefused(broker, board(new Variant("greenhouse", Keys.of(), plan.nodes())), "goal_c");
      assertRefused(
          broker,
          board(new Variant("greenhouse", keys, List.of("roof", "boiler"))),
          "is 'boiler, roof' on the bench and 'roof, boiler' on the computer");
      FlightProgram noRoof =
          new FlightProgram(
              new Variant("greenhouse", keys, List.of("boiler", "stove")),
              plan.program().configuration());
      assertRefused(broker, Board.of(noRoof, "warm", "roof"), "the dictionary's");
      assertSays(failure(broker, Board.of(GREENHOUSE, "warm", "rof")), "did you mean 'roof'");
    } finally {
      server.closeInBackground();
    }
  }

  @Test
  void aPlantMayUseARowsArrayAgain() {
    Table table = Table.of("count", "n");
    List<double[]> kept = new ArrayList<>();
    RunObserver observer =
        new RunObserver() {
          @Override
          public void row(Table table, double time, List<String> labels, double[] values) {
            kept.add(values);
          }
        };
    start(
        observer,
        run -> {
          double[] row = {1};
          run.row(table, 0, List.of("roof"), row);
          row[0] = 2;
        });
    assertEquals(1, kept.get(0)[0]);
  }

  @Test
  void aSessionKeepsTheRowsThatAPlantGivesAsItFinishes() throws Exception {
    Scenario scenario = Fixtures.pair("duration_s=1");
    List<Double> times = new ArrayList<>();
    RunObserver observer =
        FormationTables.feeding(
            new BenchObserver() {
              @Override
              public void score(ScoreRow row) {
                times.add(row.time());
              }
            });
    Setup setup =
        new Setup(
            Optional.empty(),
            List.of(Onboard.Storage.NONE, Onboard.Storage.NONE),
            OptionalLong.empty(),
            Fixtures.PACING);
    Session.fly(scenario.plan(), observer, setup, notice -> {}, cycle -> {});
    assertEquals(List.of(1.0, 1.0), times.subList(20, times.size()));
  }

  @Test
  void aFloodOfAnAllowedFailureHidesNoOther() {
    Rig rig =
        start(
            RunObserver.NONE,
            run -> {
              for (int i = 0; i < 200_000; i++) {
                run.fail(new Failure("draught", 0, "roof", ""));
              }
              run.fail(new Failure("overheated", 0, "roof", ""));
            });
    assertFalse(rig.findings().verdict().passed());
  }

  private Rig start(RunObserver observer, Consumer<PlantContext> atStart) {
    return new Rig(
        new RunPlan(
            plan.name(),
            plan.program(),
            run -> {
              atStart.accept(run);
              return plan.mission().start(run);
            },
            1,
            1,
            Map.of(),
            List.of(),
            List.of("draught")),
        observer,
        0);
  }

  private void bench(Broker broker) throws InterruptedException {
    Setup setup = new Setup(Optional.of(broker), List.of(), OptionalLong.empty(), Fixtures.PACING);
    try {
      Session.fly(plan, RunObserver.NONE, setup, benchNotices::add, cycle -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertRefused(Broker broker, Board board, String why) {
    benchNotices.clear();
    assertSays(failure(broker, board), "Refused: ", why);
    Fixtures.await(why, () -> benchNotices.stream().anyMatch(notice -> notice.contains(why)));
  }

  private static Board board(Application application) {
    return Board.of(application, "warm", "roof");
  }

  private static String failure(Broker broker, Board board) {
    return assertThrows(SettingsException.class, () -> board.withNotices(notice -> {}).fly(broker))
        .getMessage();
  }
}
