package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.realtime.RealTimeLoop;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.timing.CycleStatistics;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real time behind a delaying relay, on a virtual clock. */
@Timeout(300)
class SlowLinkTest {
  private static final long MS = 1_000_000;

  /** What each cycle takes the computer. */
  private static final long WORK = 4 * MS;

  private static final String COMMANDS =
      "commands=[{at_s: 3, spacecraft: b, command: abort},"
          + " {at_s: 3.2, spacecraft: b, command: set-mode, args: {mode: formation}},"
          + " {at_s: 12, spacecraft: a, command: abort}]";

  private final List<String> events = new ArrayList<>();
  private long missed;
  private long simulatedCycles;

  @ParameterizedTest
  @CsvSource({"5, 1, 60", "10, 5, 150", "10, 1, 40", "10, 1, 0", "10, 5, 240"})
  void realTimeGivesTheInMemoryRun(int hertz, int delay, int eachWay) {
    Scenario scenario = pair(hertz, delay);
    assertSameAsInMemory(scenario, fly(scenario, cycle -> eachWay * MS, cycle -> eachWay * MS));
  }

  @ParameterizedTest
  @CsvSource({"1, 80", "5, 480"})
  void jitterCostsNothingWhileEveryRoundTripIsWithinTheAllowance(int delay, int allowed) {
    Scenario scenario = pair(10, delay);
    Random random = new Random(delay);
    LongUnaryOperator jittery = cycle -> random.nextLong(allowed * MS / 8, allowed * MS / 2);
    assertSameAsInMemory(scenario, fly(scenario, jittery, jittery));
  }

  @Test
  void slowFirstFrameAndOneLateFrameCostNothing() {
    Scenario scenario = pair(10, 1);
    LongUnaryOperator there = cycle -> (cycle == -10 ? 62 : cycle == 50 ? 52 : 40) * MS;
    assertSameAsInMemory(scenario, fly(scenario, there, cycle -> 40 * MS));
  }

  @Test
  void stallWithinTheDelayCostsNothing() {
    Scenario scenario = pair(10, 5);
    LongUnaryOperator there = cycle -> (cycle == 50 ? 240 : 10) * MS;
    assertSameAsInMemory(scenario, fly(scenario, there, cycle -> 10 * MS));
  }

  @Test
  void realTimeMayBeginWithOutputsStillHeld() {
    Scenario scenario = pair(10, 5);
    simulatedCycles = 32;
    assertSameAsInMemory(scenario, fly(scenario, cycle -> 150 * MS, cycle -> 150 * MS));
  }

  @Test
  void lostOutputsDoNotTakeThoseBehindThemAlong() {
    fly(pair(10, 5), cycle -> MS, cycle -> cycle >= 50 && cycle < 53 ? SlowPath.LOST : MS);
    assertEquals(2 * 3, missed);
  }

  @ParameterizedTest
  @CsvSource({"1, 150, 4", "1, 50, 2", "5, 300, 7"})
  void linkThatIsTooSlowIsNamedWithTheDelayThatCuresIt(int delay, int eachWay, int cure) {
    LongUnaryOperator slow = cycle -> eachWay * MS;
    RunResult result = fly(pair(10, delay), slow, slow);
    String advice = "Set delay_cycles: " + cure + " ";
    Fixtures.assertSays(result.verdict().warnings().toString(), "b loses outputs to", advice);
    assertEquals(2, events.stream().filter(event -> event.contains(advice)).count());

    fly(pair(10, cure), slow, slow);
    assertEquals(0, missed);
  }

  @Test
  void rareStallIsNotTakenForSlowness() {
    RunResult result = fly(pair(10, 1), cycle -> MS, cycle -> (cycle == 50 ? 350 : 1) * MS);
    assertTrue(missed > 0);
    assertTrue(result.verdict().warnings().stream().noneMatch(text -> text.contains("latency")));
  }

  private static Scenario pair(int hertz, int delay) {
    return Fixtures.pair(
        "cycle_hz=" + hertz, "delay_cycles=" + delay, "output_period_s=1", COMMANDS);
  }

  private void assertSameAsInMemory(Scenario scenario, RunResult result) {
    assertEquals(0, missed);
    List<String> inRealTime = List.copyOf(events);
    events.clear();
    RunResult inMemory = Flights.simulate(scenario, observer());
    assertEquals(inMemory.digests(), result.digests());
    assertEquals(inMemory.metrics(), result.metrics());
    assertEquals(inMemory.verdict(), result.verdict());
    assertEquals(events, inRealTime);
    assertEquals(3, events.stream().filter(event -> event.contains("Accepted")).count());
  }

  private RunResult fly(Scenario scenario, LongUnaryOperator there, LongUnaryOperator back) {
    VirtualTime time = new VirtualTime();
    RunPlan plan = scenario.plan();
    Rig rig = new Rig(plan, FormationTables.feeding(observer()), 1);
    List<Station> stations = new ArrayList<>();
    for (int node = 0; node < plan.nodes().size(); node++) {
      stations.add(
          new Station(
              plan.program().computer(node),
              frame -> {
                if (frame.type() == Frame.INPUT && frame.cycle() >= simulatedCycles) {
                  time.sleepUntil(time.nanos() + WORK);
                }
              }));
    }
    while (rig.cycle() < simulatedCycles) {
      Simulation.step(rig, stations);
    }
    List<Runnable> jobs = new ArrayList<>();
    List<Port> ports = new ArrayList<>();
    for (int node = 0; node < stations.size(); node++) {
      SlowPath up = new SlowPath(time, there);
      SlowPath down = new SlowPath(time, back);
      ports.add(new Port(rig, node, SlowPath.end(up, down)));
      jobs.add(
          new RealTimeLoop(
              stations.get(node),
              SlowPath.end(down, up),
              new CycleTimer(plan.rate(), time, time),
              RealTimeLoop.Schedule.byJitter(rig.cycle(), plan.lastCycle(), node, stations.size()),
              (timing, nanos) -> {}));
    }
    RealTimeBench bench = new RealTimeBench(rig, ports, new CycleTimer(plan.rate(), time, time));
    jobs.add(() -> bench.run(RealTimeBench.COUNTDOWN));
    time.run(jobs);
    missed = bench.statistics().stream().mapToLong(CycleStatistics::missedDeadlines).sum();
    return RunResult.of(scenario, rig.finish(stations.stream().map(Station::digest).toList()));
  }

  private BenchObserver observer() {
    return new BenchObserver() {
      @Override
      public void event(double at, String spacecraft, EventPacket event) {
        events.add(at + " " + spacecraft + " " + event.text());
      }
    };
  }
}
