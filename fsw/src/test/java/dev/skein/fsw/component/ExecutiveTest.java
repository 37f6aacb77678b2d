package dev.skein.fsw.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.component.Rig.Part;
import dev.skein.fsw.component.Rig.Value;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Overrun;
import dev.skein.fsw.testing.ComponentTester;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExecutiveTest {
  private final Topology.Builder topology = Rig.tenHertz();
  private final RateGroup fast = topology.group("fast", 1, 0, 0.5);
  private final RateGroup slow = topology.group("slow", 5, 2, 0.1);
  private final Part first = fast.add("first", new Part());
  private final Part second = fast.add("second", new Part());
  private final Part rare = slow.add("rare", new Part());

  @Test
  void aGroupKeepsItsPhaseAndRunsOnceAfterASkip() {
    List<Long> ran = new ArrayList<>();
    rare.work = cycle -> ran.add(cycle.number());
    new Rig(topology).run(0, 1, 2, 3, 4, 5, 6, 7, 8, 19, 20, 21, 22);
    assertEquals(List.of(2L, 7L, 19L, 22L), ran);
  }

  @Test
  void timesComeFromTheInjectedClockAndMeetTheBudgets() {
    long[] now = {0};
    first.work = cycle -> now[0] += 7;
    rare.work = cycle -> now[0] += 10_000_001;
    List<String> heard = new ArrayList<>();
    Rig rig = new Rig(topology);
    rig.computer.measure(
        () -> now[0],
        new ExecutionProbe() {
          @Override
          public void componentRan(int component, long nanos) {
            heard.add(component + ":" + nanos);
          }

          @Override
          public void groupRan(int group, long nanos, boolean overBudget) {
            heard.add(overBudget ? "over" : "within");
          }
        });
    rig.run(2);
    assertEquals(List.of("0:7", "1:0", "within", "2:10000001", "over"), heard);
  }

  @Test
  void aSlowReaderOfAQueueLosesTheOldestAndSaysSo() {
    QueuedOutput<Value> queue = first.queuedOutput("queue", 3, Value::new);
    QueuedInput<Value> reader = rare.queuedInput("queue");
    topology.connect(queue, reader);
    List<Double> read = new ArrayList<>();
    first.work = cycle -> queue.append().number = cycle.number();
    rare.work =
        cycle ->
            Stream.generate(reader::poll)
                .takeWhile(Objects::nonNull)
                .forEach(v -> read.add(v.number));
    Rig rig = new Rig(topology);
    rig.run(0, 1, 2, 3, 4, 5, 6, 7);
    assertEquals(List.of(0.0, 1.0, 2.0, 5.0, 6.0, 7.0), read);
    assertEquals(2, reader.dropped());
    assertEquals(List.of("queue-overflow: rare.queue lost 2 queued messages"), rig.events);
  }

  @Test
  void nothingFromAFailedStepGetsOut() {
    Output<Value> sampled = first.output("sampled", Value::new);
    QueuedOutput<Value> queued = first.queuedOutput("queued", 4, Value::new);
    PacketOutput<Value> actuator = first.send(Rig.DRIVEN);
    Input<Value> latest = second.input("sampled", Value::new);
    QueuedInput<Value> each = second.queuedInput("queued");
    topology.connect(sampled, latest).connect(queued, each);
    first.work =
        cycle -> {
          sampled.write().number = cycle.number() + 1;
          queued.append();
          actuator.packet().number = cycle.number();
          actuator.send();
          if (cycle.number() == 1) {
            throw new IllegalStateException("broken");
          }
        };
    List<String> seen = new ArrayList<>();
    second.work =
        cycle ->
            seen.add(latest.isFresh() + " " + latest.latest().number + " " + (each.poll() != null));
    Rig rig = new Rig(topology);
    rig.run(0, 1, 2);
    assertEquals(List.of("true 1.0 true", "false 0.0 false", "true 3.0 true"), seen);
    assertEquals(List.of(0.0, 2.0), rig.driven);
    assertEquals(
        List.of("component-failed: first threw java.lang.IllegalStateException: broken"),
        rig.events);
  }

  @Test
  void nothingThatIsNotFiniteComesInOrGoesOut() {
    QueuedInput<Value> sensor = first.receive(Rig.SENSED, 4);
    PacketOutput<Value> actuator = first.send(Rig.DRIVEN);
    first.work =
        cycle -> {
          for (Value value = sensor.poll(); value != null; value = sensor.poll()) {
            actuator.packet().number = 1 / value.number;
            actuator.send();
          }
        };
    var test = ComponentTester.of(() -> first);
    Stream.of(Double.NaN, 0.0, 4.0).forEach(x -> test.receive(Rig.SENSED).number = x);
    test.step().assertEvents("malformed-packet", "not-finite");
    assertEquals(List.of(0.25), test.sent(Rig.DRIVEN).stream().map(v -> v.number).toList());
  }

  @Test
  void aPacketOfTheWrongLengthOrAnOverrunOfNoGroupIsDropped() {
    first.receive(Rig.SENSED, 4);
    Overrun overrun = new Overrun();
    overrun.group = 2;
    Rig rig = new Rig(topology);
    rig.run(0, in -> in.addEncoded(Rig.SENSED.apid(), new byte[7], 0, 7));
    rig.run(1, in -> in.add(Overrun.KIND, overrun));
    assertEquals(
        List.of(
            "malformed-packet: Dropped a malformed sensed packet: its data has 7 bytes, and should have 8",
            "malformed-packet: Dropped a malformed overrun packet: there is no rate group 2"),
        rig.events);
  }

  @Test
  void aWarningIsThrottledAndCountsWhatItHeldBack() {
    Event warning = first.warning("hot", "At {0} K");
    first.work = cycle -> warning.raise(300.5);
    List<EventPacket> events = ComponentTester.of(() -> first).run(32).events();
    assertEquals(11, events.size());
    assertEquals("At 300.5 K", events.get(9).text());
    assertTrue(events.get(10).text().matches("At 300.5 K \\(and 29\\d more like it\\)"));
  }

  @Test
  void channelsGoOutOnceASecond() {
    first.channel("level", "", "");
    Rig rig = new Rig(topology);
    rig.run(0, 1, 9, 10, 11, 23, 29, 30);
    assertEquals(List.of(0L, 10L, 23L, 30L), rig.telemetryCycles);
  }
}
