package dev.skein.fsw.realtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.link.BufferedLink;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.MemoryLink;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.record.Recorder;
import dev.skein.fsw.record.RecordingHeader;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.timing.ExecutionProfile;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsTest {
  private static final CycleRate RATE = new CycleRate(1000);
  private static final long PERIOD = 1_000_000;
  private static final long GUARD = 400_000;

  private final SimulatedWorld world = new SimulatedWorld();
  private final List<Long> fresh = new ArrayList<>();
  private final List<Long> starved = new ArrayList<>();
  private LongConsumer during = cycle -> {};
  private long skipped;

  @Test
  void deadlinesAreAbsoluteEvenWhenThePeriodIsNoWholeNumberOfNanoseconds() {
    CycleTimer timer = new CycleTimer(new CycleRate(3), world, world);
    timer.start(0, world.nanos());
    for (long cycle = 0; cycle <= 30_000; cycle++) {
      assertEquals(cycle, timer.await());
      world.spend(1234);
    }
    assertEquals(10_000e9 + 1234, world.elapsed(), 1);
  }

  @Test
  void overrunKeepsThePhaseCountsItsSkipsAndNeverBursts() {
    deliverSteadily(0, 30, 0);
    during = cycle -> world.spend(cycle == 10 ? 3 * PERIOD + PERIOD / 2 : 0);
    fly(0, 29);
    assertEquals(3, skipped);
    assertEquals(14, fresh.get(11));
    assertEquals(3, world.discards().of(Discards.Reason.LATE));
    for (SimulatedWorld.Sent sent : world.sent.subList(11, 27)) {
      assertEquals(sent.cycle() * PERIOD + GUARD, sent.atNanos());
    }
  }

  @Test
  void cyclesSkippedAcrossTheEndAreCounted() {
    deliverSteadily(0, 10, 0);
    during = cycle -> world.spend(cycle == 7 ? 5 * PERIOD : 0);
    fly(0, 9);
    assertEquals(8, fresh.size());
    assertEquals(2, skipped);
  }

  @Test
  void lateWakeRunsOnlyTheNewestCycle() {
    deliverSteadily(0, 10, 0);
    during = cycle -> world.oversleepOnce(cycle == 3 ? 2 * PERIOD + 1000 : 0);
    fly(0, 9);
    assertEquals(List.of(0L, 1L, 2L, 3L, 6L, 7L, 8L, 9L), fresh);
    assertEquals(2, skipped);
  }

  /** Unsteered, 3000 ppm would put the timer 60 periods out by the end. */
  @ParameterizedTest
  @ValueSource(ints = {-3000, -100, 100, 3000})
  void followsDriftingClocksThroughJitter(int partsPerMillion) {
    Random jitter = new Random(partsPerMillion);
    for (long cycle = 0; cycle < 20_000; cycle++) {
      world.deliver(cycle, cycle * (PERIOD + partsPerMillion) + jitter.nextInt(100_000));
    }
    fly(0, 19_999);
    assertEquals(20_000, fresh.size());
  }

  @Test
  void keepsCyclingOnTimeWhenFramesStop() {
    deliverSteadily(0, 10, 0);
    fly(0, 99);
    assertEquals(90, starved.size());
    assertEquals(new SimulatedWorld.Sent(99, 99 * PERIOD + GUARD), world.sent.get(99));
  }

  @Test
  void framesBehindStallsAreCountedAndDoNotDragTheTimer() {
    deliverSteadily(0, 20, 0);
    world.deliver(20, 50 * PERIOD);
    deliverSteadily(21, 100, 0);
    fly(0, 99);
    assertEquals(30, starved.size());
    assertEquals(30, world.discards().of(Discards.Reason.LATE));
    assertEquals(0, skipped);
  }

  @ParameterizedTest
  @ValueSource(longs = {-5 * PERIOD, 7 * PERIOD / 10, 5 * PERIOD})
  void locksAgainAfterTheFramesChangePhase(long step) {
    deliverSteadily(0, 20, 5 * PERIOD);
    deliverSteadily(20, 200, 5 * PERIOD + step);
    fly(0, 199);
    assertEquals(150, fresh.stream().filter(cycle -> cycle >= 50).count());
  }

  @Test
  void repeatedAndFarAheadFramesReachNoComponent() {
    deliverSteadily(0, 5, 0);
    world.deliver(4, 0);
    world.deliver(1_000_000, 0);
    world.deliver(2, 0);
    deliverSteadily(5, 10, 0);
    fly(0, 9);
    assertEquals(10, fresh.size());
    assertEquals(2, world.discards().of(Discards.Reason.REPEATED));
    assertEquals(1, world.discards().of(Discards.Reason.EARLY));
  }

  @Test
  void countdownIsAnsweredButNotFlown() {
    deliverSteadily(0, 10, 0);
    fly(6, 9);
    assertEquals(List.of(6L, 7L, 8L, 9L), fresh);
    assertEquals(10, world.sent.size());
  }

  @Test
  void lockstepAnswersRepeatsWithoutComputingAgain() {
    LockstepLoop loop = new LockstepLoop(station(frame -> {}), world);
    for (long cycle : new long[] {0, 1, 1, 0, 9, 2}) {
      world.deliver(cycle, 0);
      loop.serve(0);
    }
    assertEquals(List.of(0L, 1L, 2L), fresh);
    assertEquals(
        List.of(0L, 1L, 1L, 2L), world.sent.stream().map(SimulatedWorld.Sent::cycle).toList());
    assertEquals(2, world.discards().of(Discards.Reason.REPEATED));
  }

  @Test
  void watchdogBarksOnlyAtCyclesThatDoNotEnd() {
    Station station = station(frame -> {});
    Watchdog watchdog = new Watchdog(station, 3);
    List<Long> alarms = new ArrayList<>();
    during = cycle -> check(watchdog, cycle == 5 ? 4 : 3, alarms);
    LockstepLoop loop = new LockstepLoop(station, world);
    deliverSteadily(0, 8, 0);
    for (int cycle = 0; cycle < 8; cycle++) {
      loop.serve(PERIOD);
    }
    check(watchdog, 10, alarms);
    assertEquals(List.of(5L), alarms);
  }

  @Test
  void recordedRealTimeCycleAllocatesNothing() throws IOException {
    MemoryLink bench = new MemoryLink(world);
    Frame frame = new Frame();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] allocated = new long[2000];
    int[] cycles = {0};
    RealTimeLoop.Listener playBench =
        (timing, nanos) -> {
          allocated[cycles[0]++] = threads.getCurrentThreadAllocatedBytes();
          frame.clear(Frame.INPUT, 0, 1, cycles[0]);
          bench.send(frame);
        };
    bench.send(frame);
    RecordingHeader header =
        new RecordingHeader("", "", 0, Node.of(""), SavedParameters.NONE, List.of());
    try (Recorder recorder =
            new Recorder(OutputStream.nullOutputStream(), header, Recorder.WhenBehind.STOP);
        Link link = new BufferedLink(bench.otherEnd())) {
      Station station = new Station(new FlightComputer(() -> topology(new Actuator())), recorder);
      // A clock on which every cycle is over its budget, so that reporting that is covered too.
      long[] now = {0};
      FlightComputer computer = station.computer();
      computer.measure(() -> now[0] += 2 * PERIOD, new ExecutionProfile("", computer.topology()));
      CycleTimer timer = new CycleTimer(RATE, world, world);
      new RealTimeLoop(station, link, timer, new RealTimeLoop.Schedule(0, 1999, 0.4), playBench)
          .run();
    }
    // The JVM itself allocates on a thread now and then, when it asks for a method's compilation.
    long allocating = IntStream.range(1, 2000).filter(i -> allocated[i] > allocated[i - 1]).count();
    assertTrue(cycles[0] == 2000 && allocating < 20, allocating + " cycles allocated");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 200_000})
  @Timeout(60)
  void hostSleeperNeverWakesEarly(long spinNanos) {
    Sleeper sleeper = Sleeper.parkThenSpin(Duration.ofNanos(spinNanos));
    for (long nanos : new long[] {-1, 1000, 3_000_000, 120_000_000}) {
      long deadline = Clock.SYSTEM.nanos() + nanos;
      sleeper.sleepUntil(deadline);
      assertTrue(Clock.SYSTEM.nanos() - deadline >= 0);
    }
  }

  @Test
  void saysWhenPinningIsRefused() throws InterruptedException {
    List<String> refusals = new ArrayList<>();
    ThreadPolicy policy = new ThreadPolicy(0, OptionalInt.of(ThreadPolicy.HIGHEST_CPU));
    Thread thread = new Thread(() -> refusals.addAll(policy.apply()));
    thread.start();
    thread.join();
    assertEquals(1, refusals.size());
    assertTrue(refusals.get(0).contains("inning"), refusals.get(0));
  }

  private static void check(Watchdog watchdog, int times, List<Long> alarms) {
    for (int i = 0; i < times; i++) {
      watchdog.check().ifPresent(alarms::add);
    }
  }

  private void deliverSteadily(long from, long until, long offset) {
    for (long cycle = from; cycle < until; cycle++) {
      world.deliver(cycle, cycle * PERIOD + offset);
    }
  }

  private void fly(long firstCycle, long lastCycle) {
    new RealTimeLoop(
            station(frame -> {}),
            world,
            new CycleTimer(RATE, world, world),
            new RealTimeLoop.Schedule(firstCycle, lastCycle, (double) GUARD / PERIOD),
            new RealTimeLoop.Listener() {
              @Override
              public void cycleEnded(CycleTiming timing, long nanos) {
                skipped += timing.skipped;
              }

              @Override
              public void endSkipped(long cycles) {
                skipped += cycles;
              }
            })
        .run();
  }

  private Station station(Consumer<Frame> recorder) {
    return new Station(new FlightComputer(() -> topology(new Witness())), recorder);
  }

  private static Topology topology(Component component) {
    Topology.Builder builder = Topology.at(RATE);
    builder.group("all", 1, 0, 1).add(component);
    return builder.build();
  }

  /** Notes whether each cycle was given its own input, and no other. */
  private final class Witness extends Component {
    private final QueuedInput<Stamp> sensed = receive(Stamp.SENSED, 4);

    @Override
    protected void step(Cycle cycle) {
      Stamp stamp = sensed.poll();
      if (stamp == null) {
        starved.add(cycle.number());
      } else if (stamp.cycle == cycle.number()) {
        fresh.add(cycle.number());
      }
      during.accept(cycle.number());
    }
  }

  private static final class Actuator extends Component {
    private final PacketOutput<Stamp> acted = send(Stamp.ACTED);

    @Override
    protected void step(Cycle cycle) {
      acted.packet().cycle = cycle.number();
      acted.send();
    }
  }
}
