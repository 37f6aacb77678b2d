package dev.skein.fsw.realtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.timing.ExecutionProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

/** At 1 kHz on a scripted clock, with two groups that may each take 0.2 ms. */
class OverrunTest {
  private static final CycleRate RATE = new CycleRate(1000);
  private static final int CYCLES = 40;

  private final SimulatedWorld world = new SimulatedWorld();
  private final List<Frame> recorded = new ArrayList<>();
  private LongUnaryOperator fastMicros = cycle -> 200;
  private LongUnaryOperator slowMicros = cycle -> 0;

  private final class Echo extends Component {
    private final QueuedInput<Stamp> sensed = receive(Stamp.SENSED, 4);
    private final PacketOutput<Stamp> acted = send(Stamp.ACTED);

    @Override
    protected void step(Cycle cycle) {
      for (Stamp stamp = sensed.poll(); stamp != null; stamp = sensed.poll()) {
        acted.packet().cycle = stamp.cycle;
        acted.send();
      }
      world.spend(1000 * fastMicros.applyAsLong(cycle.number()));
    }
  }

  private final class Sluggard extends Component {
    @Override
    protected void step(Cycle cycle) {
      world.spend(1000 * slowMicros.applyAsLong(cycle.number()));
    }
  }

  private FlightComputer computer() {
    return new FlightComputer(
        () -> {
          Topology.Builder topology = Topology.at(RATE);
          topology.group("fast", 1, 0, 0.2).add(new Echo());
          topology.group("slow", 10, 0, 0.2).add(new Sluggard());
          return topology.build();
        });
  }

  private Station flyInRealTime() {
    for (long cycle = 0; cycle < CYCLES; cycle++) {
      world.deliver(cycle, cycle * 1_000_000);
    }
    FlightComputer computer = computer();
    ExecutionProfile profile = new ExecutionProfile("", computer.topology());
    computer.measure(world, profile);
    Station station =
        new Station(
            computer,
            frame -> {
              recorded.add(new Frame());
              recorded.get(recorded.size() - 1).copyFrom(frame);
            });
    RealTimeLoop.Schedule schedule = new RealTimeLoop.Schedule(0, CYCLES - 1, 0.4);
    new RealTimeLoop(station, world, new CycleTimer(RATE, world, world), schedule, profile).run();
    return station;
  }

  private static List<String> events(List<Frame> frames) {
    List<String> events = new ArrayList<>();
    FrameReader reader = new FrameReader();
    EventPacket event = new EventPacket();
    for (Frame frame : frames) {
      for (reader.start(frame); reader.next(); ) {
        if (reader.apid() == EventPacket.KIND.apid() && reader.decode(event)) {
          events.add(frame.cycle() + " " + event.name + ": " + event.text());
        }
      }
    }
    return events;
  }

  @Test
  void eachKindIsReportedInTheNextCycleAndReplaysWithNoClock() {
    fastMicros = cycle -> cycle == 3 ? 250 : 200;
    slowMicros = cycle -> cycle == 20 ? 2300 : 0;
    Station flown = flyInRealTime();
    assertEquals(
        List.of(
            "4 group-overrun: The rate group fast took 0.25 ms; its budget is 0.2 ms",
            "23 group-overrun: The rate group slow took 2.3 ms; its budget is 0.2 ms",
            "23 cycle-overrun: A cycle took 2.5 ms; its period is 1 ms",
            "23 cycles-skipped: No cycle ran for 2 ms: skipped 2"),
        events(recorded));

    Station replay = new Station(computer(), frame -> {});
    List<String> replayed = new ArrayList<>();
    recorded.stream()
        .filter(frame -> frame.type() == Frame.INPUT)
        .forEach(input -> replayed.addAll(events(List.of(replay.answer(input)))));
    assertEquals(events(recorded), replayed);
    assertEquals(flown.digest(), replay.digest());
  }

  @Test
  void aNoisyGroupIsThrottledAloneAndChangesNoCommand() {
    fastMicros = cycle -> 300;
    slowMicros = cycle -> cycle == 30 ? 201 : 0;
    String digest = flyInRealTime().digest();
    List<String> events = events(recorded);
    assertEquals(11, events.size());
    assertTrue(events.get(10).startsWith("31 group-overrun: The rate group slow"), events.get(10));

    Station lockstep = new Station(computer(), frame -> {});
    LockstepLoop loop = new LockstepLoop(lockstep, world);
    for (long cycle = 0; cycle < CYCLES; cycle++) {
      world.deliver(cycle, 0);
      loop.serve(0);
    }
    assertEquals(lockstep.digest(), digest);
  }
}
