package dev.skein.fsw.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.command.TypedArguments;
import dev.skein.fsw.component.Rig.Value;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.computer.PowerLine;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.telemetry.Severity;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LimitCheckerTest {
  private static final Argument TO = Argument.choice("to", List.of("open", "shut"));

  /** Reports the test's pressure, and drives 1 while it is open. */
  private final class Valve extends Component {
    private final Channel gauge = channel("pressure", "Pa", "");
    private final Retained open = retainedNumber("open", 1);
    private final PacketOutput<Value> drive = send(Rig.DRIVEN);

    Valve() {
      command("abort", "", command -> turn(false));
      command("turn", "", command -> turn(command.choice(TO).equals("open")), TO);
      command("flush", "", command -> turn(true));
      command("oil", "", command -> Outcome.ACCEPTED);
      command("weld", "", command -> Outcome.rejected("no torch"));
      urgentCommand("abort");
      urgentCommand("turn to=shut");
      parameter("gain", "", 1, 0, 9, "");
    }

    private Outcome turn(boolean opened) {
      open.set(opened ? 1 : 0);
      return Outcome.ACCEPTED;
    }

    @Override
    protected void step(Cycle cycle) {
      if (measuring) {
        gauge.set(pressure);
      }
      drive.packet().number = open.get();
      drive.send();
    }
  }

  private boolean measuring = true;
  private double pressure = 3;
  private long cycle;
  private long commands;
  private Rig rig = rig(SavedMemory.NONE);

  private Rig rig(SavedMemory memory, Limit... limits) {
    return new Rig(
        new FlightComputer(
            () -> {
              Topology.Builder topology = Rig.tenHertz();
              topology.group("main", 1, 0, 1).add(new Valve());
              return topology.build();
            },
            List.of(limits),
            SavedParameters.NONE,
            memory,
            saved -> {}));
  }

  private static Limit limit(double persistence, String response, boolean overridesAbort) {
    return new Limit(
        "valve.pressure",
        OptionalDouble.of(1),
        OptionalDouble.of(5),
        persistence,
        Severity.ERROR,
        Optional.of(response)
            .filter(typed -> !typed.isEmpty())
            .map(typed -> new Limit.Response(name(typed), arguments(typed), overridesAbort)));
  }

  private void watch(double persistence, String response) {
    rig = rig(SavedMemory.NONE, limit(persistence, response, false));
  }

  private static String name(String typed) {
    return typed.split(" ")[0];
  }

  private static Node.Mapping arguments(String typed) {
    List<String> words = List.of(typed.split(" "));
    return TypedArguments.read(words.subList(1, words.size()), Place.NOWHERE);
  }

  private void hold(double value, int cycles) {
    pressure = value;
    for (int i = 0; i < cycles; i++) {
      rig.run(cycle++);
    }
  }

  private void ground(String typed) {
    List<CommandSpec> known = rig.computer.dictionary().commands();
    CommandSpec spec = known.stream().filter(c -> c.name().equals(name(typed))).findAny().get();
    CommandOrder order = new CommandOrder();
    order.number = ++commands;
    order.settled = commands - 1;
    rig.run(
        cycle++,
        in -> {
          in.add(CommandOrder.KIND, order);
          in.add(CommandPacket.kind(known), CommandPacket.of(commands, spec, arguments(typed)));
        });
  }

  private void restart() {
    for (boolean on : new boolean[] {false, true}) {
      PowerLine line = new PowerLine();
      line.on = on;
      Consumer<FrameWriter> power = in -> in.add(PowerLine.KIND, line);
      rig.run(cycle++, power);
    }
  }

  /** One whole excursion. Says whether the valve is open after it. */
  private boolean openAfterExcursion() {
    hold(3, 2);
    hold(9, 2);
    hold(3, 2);
    return isOpen();
  }

  private boolean isOpen() {
    return rig.driven.get(rig.driven.size() - 1) == 1;
  }

  private long count(String event) {
    return rig.events.stream().filter(text -> text.startsWith(event)).count();
  }

  @Test
  void aViolationMustPersistAndIsAnsweredOncePerExcursion() {
    watch(0.5, "abort");
    hold(6, 5);
    hold(5, 1);
    hold(0.5, 6);
    assertEquals(List.of(), rig.events);
    hold(0.5, 20);
    hold(1, 2);
    assertEquals(12, rig.driven.indexOf(0.0));
    assertEquals(
        List.of(
            "limit-violated: valve.pressure (1 to 5 Pa) is out of limits at 0.5",
            "command-accepted: Accepted abort for the limit on valve.pressure",
            "limit-recovered: valve.pressure (1 to 5 Pa) is back in limits at 1"),
        rig.events);
    hold(6, 7);
    assertEquals(2, count("command-accepted"));
  }

  @Test
  void persistenceIsTimeAndNotACountOfCyclesRun() {
    watch(2, "");
    pressure = 9;
    rig.run(0, 1, 20);
    assertEquals(0, count("limit-violated"));
    rig.run(21);
    assertEquals(1, count("limit-violated"));
  }

  @Test
  void aChannelNeverSetIsNotJudgedAndNanIsAViolation() {
    watch(0, "weld");
    measuring = false;
    hold(0, 20);
    assertEquals(List.of(), rig.events);
    measuring = true;
    hold(Double.NaN, 9);
    assertEquals(
        List.of(
            "limit-violated: valve.pressure (1 to 5 Pa) is out of limits at NaN",
            "command-rejected: Rejected 'weld' for the limit on valve.pressure: no torch"),
        rig.events);
  }

  @Test
  void aResponseOutlivesARestartAndIsNotRepeatedByOne() {
    watch(0, "abort");
    hold(9, 2);
    restart();
    assertFalse(isOpen());
    ground("turn to=open");
    restart();
    hold(9, 5);
    assertTrue(isOpen());
    assertEquals(1, count("limit-violated"));
  }

  @Test
  void aResponseMaySetAParameter() {
    watch(0, "set-parameter name=valve.gain value=4");
    hold(9, 2);
    assertEquals(4, rig.computer.executive().memory().parameters().get("valve.gain"));
  }

  @Test
  void aResponseTakesNoPlaceInTheGroundsOrderAndAnAbortHasTheLastWord() {
    watch(0, "abort");
    pressure = 9;
    ground("oil");
    ground("turn to=open");
    assertFalse(isOpen());
    ground("flush");
    assertTrue(isOpen());
    assertEquals(List.of("1 accepted", "2 accepted", "3 accepted"), rig.answers);
  }

  @Test
  void aResponseDoesNotUndoAnAbortUntilTheGroundHas() {
    watch(0, "flush");
    hold(9, 1);
    ground("abort");
    assertEquals(1, count("response-withheld: Withheld flush"));
    ground("oil");
    restart();
    assertFalse(openAfterExcursion());
    for (String release : List.of("turn to=open", "flush")) {
      ground("turn to=shut");
      ground(release);
      rig.events.clear();
      openAfterExcursion();
      assertEquals(1, count("command-accepted: Accepted flush for"), release);
    }
  }

  @Test
  void norDoesItUndoAnotherLimitsAbortOrOneThatMayHaveBeenForgotten() {
    rig = rig(SavedMemory.NONE, limit(0, "abort", false), limit(0, "turn to=open", false));
    assertFalse(openAfterExcursion());
    rig = rig(SavedMemory.damaged("torn"), limit(0, "flush", false));
    openAfterExcursion();
    assertEquals(1, count("response-withheld"));
  }

  @Test
  void unlessItIsAskedTo() {
    rig = rig(SavedMemory.NONE, limit(0, "flush", true));
    ground("abort");
    assertTrue(openAfterExcursion());
  }

  @Test
  void checkingAndReportingAllocateNothing() {
    watch(0.2, "");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Frame input = new Frame();
    FrameWriter output = new FrameWriter();
    List<Long> allocating = new ArrayList<>();
    for (; cycle < 2000; cycle++) {
      pressure = (double) (cycle % 10);
      input.clear(Frame.INPUT, 0, 0, cycle);
      long before = threads.getCurrentThreadAllocatedBytes();
      rig.computer.run(input, output.begin(Frame.OUTPUT, 0, 0, cycle));
      if (threads.getCurrentThreadAllocatedBytes() > before) {
        allocating.add(cycle);
      }
    }
    // There are 200 excursions. The JVM itself allocates on a thread now and then.
    assertTrue(allocating.size() < 20, "Allocated in " + allocating);
  }
}
