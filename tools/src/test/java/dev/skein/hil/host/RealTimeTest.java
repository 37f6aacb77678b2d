package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.MemoryLink;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.realtime.RealTimeLoop;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.timing.Distribution;
import dev.skein.fsw.timing.TimingReport;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real-time bench and computers together, on a virtual clock, with craft b's link at fault. */
@Timeout(120)
class RealTimeTest {
  private static final int B = 1;

  @TempDir Path folder;

  private final VirtualTime time = new VirtualTime();
  private final List<TruthRow> truth = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final List<Port> ports = new ArrayList<>();
  private final List<Onboard> fleet = new ArrayList<>();
  private LongPredicate inputLate = cycle -> false;
  private LongPredicate outputLate = cycle -> false;
  private long benchStallsAt = Long.MIN_VALUE;
  private long missed;

  @Test
  void withNoMissItEqualsLockstep() throws IOException {
    Scenario scenario = Fixtures.pair();
    RunResult result = fly(scenario);
    assertEquals(0, missed);
    assertEquals(Fixtures.inMemory(scenario).digests(), result.digests());
    assertEquals(Flights.fly(scenario).truth("b", 12, "y_m"), value(12, "y_m"));
  }

  @Test
  void lateOutputsNeverFireThrustersAndAreCounted() throws IOException {
    outputLate = cycle -> cycle >= 30 && cycle < 50;
    fly(Fixtures.pair());
    // Frame k would have acted from k + 1 to k + 2.
    assertTrue(value(3.1, "delta_v_mps") > value(3.0, "delta_v_mps"));
    assertEquals(value(3.1, "delta_v_mps"), value(5.1, "delta_v_mps"));
    assertTrue(value(5.2, "delta_v_mps") > value(5.1, "delta_v_mps"));
    assertEquals(20, missed);
    assertEquals(20, ports.get(B).link().discards().of(Discards.Reason.LATE));
    assertTrue(events.containsAll(List.of("3.0 b deadline-missed", "5.0 b computer-back")));
  }

  @Test
  void runWithLateInputsAndSkippedCyclesReplaysExactly() throws IOException {
    inputLate = cycle -> cycle % 7 == 3 && cycle < 60;
    benchStallsAt = 80;
    Scenario scenario = Fixtures.pair();
    RunResult result = fly(scenario);
    assertTrue(missed > 9, missed + " missed");
    assertNotEquals(Fixtures.inMemory(scenario).digest(), result.digest());
    for (Onboard onboard : fleet) {
      Cli replay = Cli.run("replay", folder.resolve(onboard.name() + ".skr")).assertStatus(0);
      Fixtures.assertSays(replay.out(), "identical: 121 cycles", onboard.digest());
    }
  }

  @Test
  void commandInLateFrameGoesUpAgainAndRunsOnce() throws IOException {
    inputLate = cycle -> cycle == 20;
    fly(Fixtures.pair("commands=[{at_s: 2, spacecraft: b, command: abort}]"));
    assertEquals(
        List.of("2.1 b command-accepted"),
        events.stream().filter(event -> event.contains(" command-")).toList());
  }

  @Test
  void lostCommandCannotComeBackToUndoALaterAbort() throws IOException {
    inputLate = cycle -> cycle >= 30 && cycle < 32;
    fly(
        Fixtures.pair(
            "commands=[{at_s: 3, spacecraft: b, command: set-mode, args: {mode: formation}}, {at_s: 3.2, spacecraft: b, command: abort}]"));
    assertEquals(2, Collections.frequency(events, "3.2 b command-accepted"));
    assertEquals(value(3.4, "delta_v_mps"), value(12, "delta_v_mps"));
  }

  @Test
  void relayPassesOnEveryKindOfObservation() throws NoSuchMethodException {
    for (Method method : RunObserver.class.getDeclaredMethods()) {
      Class<?> declarer =
          ObserverRelay.class
              .getMethod(method.getName(), method.getParameterTypes())
              .getDeclaringClass();
      assertEquals(ObserverRelay.class, declarer, method.getName());
    }
  }

  private RunResult fly(Scenario scenario) throws IOException {
    Rig rig = new Rig(scenario.plan(), FormationTables.feeding(observer()), 1);
    List<Runnable> jobs = new ArrayList<>();
    for (Onboard.Storage storage : Fixtures.recordingIn(folder, scenario)) {
      jobs.add(computer(scenario, rig, ports.size(), storage));
    }
    RealTimeBench bench = new RealTimeBench(rig, ports, timer(scenario));
    jobs.add(() -> bench.run(RealTimeBench.COUNTDOWN));
    time.run(jobs);
    fleet.forEach(Onboard::close);
    Distribution none = Distribution.ofTimes();
    missed =
        new TimingReport(scenario.flight().rate(), bench.statistics(), List.of(), none, none)
            .missedDeadlines();
    return RunResult.of(scenario, rig.finish(ports.stream().map(Port::digest).toList()));
  }

  private Runnable computer(Scenario scenario, Rig rig, int craft, Onboard.Storage storage)
      throws IOException {

    MemoryLink near = new MemoryLink(time);
    Link far = near.otherEnd();
    LongPredicate never = cycle -> false;
    ports.add(new Port(rig, craft, time.end(near, delaying(near, craft == B ? inputLate : never))));
    Onboard onboard =
        new Onboard(
            scenario.program(),
            new Onboard.Post(scenario.name(), craft, false),
            storage,
            Fixtures.PACING,
            text -> {});
    fleet.add(onboard);
    return new RealTimeLoop(
        onboard.station(),
        time.end(far, delaying(far, craft == B ? outputLate : never)),
        timer(scenario),
        new RealTimeLoop.Schedule(0, scenario.bench().lastCycle(), 0.4 + 0.01 * craft),
        (timing, nanos) -> {});
  }

  /** A late frame is held until the next is sent, one period on. */
  private static Consumer<Frame> delaying(Link link, LongPredicate late) {
    Deque<Frame> held = new ArrayDeque<>();
    return frame -> {
      if (!held.isEmpty()) {
        link.send(held.remove());
      }
      if (late.test(frame.cycle())) {
        held.add(new Frame());
        held.getLast().copyFrom(frame);
      } else {
        link.send(frame);
      }
    };
  }

  private CycleTimer timer(Scenario scenario) {
    return new CycleTimer(scenario.flight().rate(), time, time);
  }

  private BenchObserver observer() {
    return new BenchObserver() {
      @Override
      public void truth(TruthRow row) {
        if (row.spacecraft().equals("b")) {
          truth.add(row);
          if (truth.size() == benchStallsAt) {
            time.sleepUntil(time.nanos() + 350_000_000);
          }
        }
      }

      @Override
      public void event(double at, String spacecraft, EventPacket event) {
        events.add(at + " " + spacecraft + " " + event.name);
      }
    };
  }

  private double value(double seconds, String column) {
    return truth.get((int) Math.round(seconds * 10)).values()[TruthRow.COLUMNS.indexOf(column)];
  }
}
