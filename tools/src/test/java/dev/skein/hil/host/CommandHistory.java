package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.command.SentCommands;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.computer.PowerLine;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.memory.MemoryCodec;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.realtime.Inbox;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.uplink.CommandIntake;
import dev.skein.fsw.uplink.Telecommand;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.tools.scenario.CommandSchedule;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * One random history of a real flight computer under command, with every path lossy and the
 * computer restarted, which checks what it does cycle by cycle. Time is counted in cycles.
 */
final class CommandHistory {
  private static final int TROUBLED_CYCLES = 45;
  private static final int QUIET_CYCLES = 30;

  /** Senders 0 and 1 give their order, 2 sends bare packets, and 3 is the scenario. */
  private static final int BARE = 2;

  private static final int SCHEDULED = 3;

  private static final class Sent {
    CommandPacket packet;
    int sender;
    long number;
    long giveUpAt;
    long reachedBench = -1;
    long arrival;
    long ranIn;
    boolean answeredByComputer;
    boolean answeredAtBench;
    Boolean outcome;
    Boolean heard;

    @Override
    public String toString() {
      return "%s (sender %s, number %s, at the bench in cycle %s)"
          .formatted(packet.summary(), sender, number, reachedBench);
    }

    boolean isAbort() {
      return packet.name().equals("abort") || packet.summary().endsWith("mode=safe");
    }
  }

  private final Map<String, Integer> seen;
  private final Scenario scenario;
  private final List<CommandSpec> known;
  private final Random random;
  private final int delay;
  private final Rig rig;
  private final Discards discards = new Discards();
  private final CommandIntake intake;
  private final List<SentCommands> orders = List.of(new SentCommands(11), new SentCommands(12));
  private final LossyPath groundToBench;
  private final LossyPath benchToComputer;
  private final LossyPath computerToBench;
  private final LossyPath computerToGround;
  private final Inbox inputs;
  private final Inbox outputs;
  private final Map<Long, Sent> sent = new LinkedHashMap<>();
  private final List<Sent> ran = new ArrayList<>();
  private final List<SavedMemory> saves = new ArrayList<>();
  private final FrameWriter writer;
  private final FrameReader reader = new FrameReader();
  private final Frame frame = new Frame();
  private Station station;
  private long cycle;
  private long arrivals;
  private long downUntil;
  private long offUntil;
  private boolean aborted;
  private boolean memoryLost;

  /** {@code seen} counts what the histories have reached, so that a test can demand it. */
  CommandHistory(Scenario scenario, List<CommandSpec> known, long seed, Map<String, Integer> seen) {
    this.scenario = scenario;
    this.known = known;
    this.seen = seen;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    writer = new FrameWriter();
    delay = scenario.program().rate().delayCycles();
    rig = new Rig(scenario.plan(), RunObserver.NONE, 1);
    intake = new CommandIntake(rig.commands(0), known, discards);
    groundToBench = new LossyPath(random, () -> cycle);
    benchToComputer = new LossyPath(random, () -> cycle);
    computerToBench = new LossyPath(random, () -> cycle);
    computerToGround = new LossyPath(random, () -> cycle);
    inputs = new Inbox(benchToComputer, 0, (input, at, inTime) -> {});
    outputs = new Inbox(computerToBench, 0, delay, (output, at, inTime) -> reachBench(output));
    boot(SavedMemory.NONE);
  }

  void play() {
    for (; cycle < TROUBLED_CYCLES; cycle++) {
      issue();
      disturb();
      step();
    }
    List.of(groundToBench, benchToComputer, computerToBench, computerToGround)
        .forEach(LossyPath::mend);
    for (; cycle < TROUBLED_CYCLES + (long) QUIET_CYCLES * delay; cycle++) {
      step();
    }
    assertEquals(0, rig.commands(0).size());
    for (Sent command : sent.values()) {
      if (command.sender != SCHEDULED && command.giveUpAt > cycle) {
        assertNotNull(command.heard, "No answer to " + command.packet.summary());
      }
    }
  }

  private void issue() {
    int count = random.nextInt(400) == 0 ? 170 : random.nextInt(8) / 4 * (1 + random.nextInt(2));
    int sender = count > 2 ? SCHEDULED : random.nextInt(4);
    for (int i = 0; i < count; i++) {
      Sent command = new Sent();
      command.packet = anyCommand(20_000 + sent.size());
      command.sender = sender;
      command.number = sender < BARE ? orders.get(sender).next() : 0;
      command.giveUpAt = random.nextInt(8) == 0 ? cycle + 1 + random.nextInt(4) : Long.MAX_VALUE;
      sent.put(command.packet.id(), command);
      if (sender == SCHEDULED) {
        rig.commands(0).add(Telecommand.of(command.packet, known));
        arrive(command);
      }
    }
  }

  private CommandPacket anyCommand(long id) {
    List<String> words =
        switch (random.nextInt(8)) {
          case 0 -> List.of("abort");
          case 1 -> List.of("set-mode", "mode", "safe");
          case 2, 3, 4 -> List.of("set-mode", "mode", "formation");
          case 5 -> List.of("set-mode", "mode", "standby");
          default -> List.of("switch-law", "law", "ring");
        };
    Node.Mapping none = Node.Mapping.EMPTY;
    Node arguments = words.size() == 1 ? none : none.with(words.get(1), Node.of(words.get(2)));
    return CommandSchedule.command(id, known, Node.of(words.get(0)), arguments);
  }

  private void disturb() {
    int luck = cycle < downUntil ? -1 : random.nextInt(60);
    if (luck == 0) {
      offUntil = cycle + 1 + random.nextInt(4);
      count("power cycles");
    } else if (luck == 1 && !saves.isEmpty()) {
      kill();
    }
  }

  /** The disk is up to three cycles behind. What neither it nor the bench has seen is undone. */
  private void kill() {
    SavedMemory onDisk = saves.get(Math.max(0, saves.size() - 1 - random.nextInt(4)));
    byte[] bytes = MemoryCodec.encode(onDisk);
    SavedMemory memory =
        random.nextInt(5) == 0
            ? SavedMemory.damaged("damaged")
            : MemoryCodec.decode(bytes, 0, bytes.length);
    downUntil = cycle + LossyPath.LONGEST_DELAY + 1 + delay;
    boot(memory);
    count("kills");
  }

  private void boot(SavedMemory memory) {
    FlightComputer computer =
        new FlightComputer(
            () -> scenario.software().topology(scenario.flight(), 0),
            SavedParameters.NONE,
            memory,
            saved -> {});
    station = new Station(computer, recorded -> {});
    saves.clear();
    saves.add(memory);
  }

  private void forgetWhatLeftNoTrace() {
    List<Long> remembered = saves.get(0).answers().stream().map(SavedMemory.Answer::id).toList();
    for (Sent command : sent.values()) {
      if (!command.answeredAtBench && !remembered.contains(command.packet.id())) {
        command.outcome = null;
        command.answeredByComputer = false;
        ran.remove(command);
      }
    }
  }

  private void step() {
    sendFromGround();
    while (groundToBench.receive(frame, 0)) {
      long dropped = discards.of(Discards.Reason.DROPPED);
      intake.offer(frame);
      if (dropped == discards.of(Discards.Reason.DROPPED)) {
        arrive(sent.get(frame.cycle()));
      }
    }
    rig.sense();
    benchToComputer.send(withPower(rig.input(0)));
    boolean fresh = inputs.take(cycle, 0);
    if (cycle == downUntil && cycle > 0) {
      forgetWhatLeftNoTrace();
    }
    if (cycle >= downUntil) {
      frame.clear(Frame.INPUT, 0, 1, cycle);
      Frame output = station.answer(fresh ? inputs.frame() : frame);
      check(output, fresh && cycle >= offUntil);
      saves.add(station.computer().executive().memory());
      computerToBench.send(output);
      computerToGround.send(output);
    }
    rig.advance();
    if (outputs.take(cycle + 1 - delay, 0)) {
      checkEffectComesWithItsAnswer();
      rig.accept(0, outputs.frame());
    }
    listenOnGround();
  }

  private void sendFromGround() {
    for (Sent command : sent.values()) {
      boolean awaited = command.heard == null && cycle < command.giveUpAt;
      if (command.sender < BARE && !awaited) {
        orders.get(command.sender).settle(command.number);
      }
      if (command.sender != SCHEDULED && awaited) {
        // The bench ignores this frame's cycle, so it carries the id for the test.
        writer.begin(Frame.INPUT, 0, 1, command.packet.id());
        if (command.sender < BARE) {
          writer.add(CommandOrder.KIND, orders.get(command.sender).order(command.number));
        }
        writer.add(CommandPacket.kind(known), command.packet);
        groundToBench.send(writer.finish());
      }
    }
  }

  private void arrive(Sent command) {
    if (command.reachedBench < 0) {
      command.reachedBench = cycle;
      command.arrival = ++arrivals;
    }
  }

  private Frame withPower(Frame input) {
    writer.begin(Frame.INPUT, 0, 1, cycle);
    PowerLine line = new PowerLine();
    line.on = cycle >= offUntil;
    writer.add(PowerLine.KIND, line);
    for (reader.start(input); reader.next(); ) {
      if (reader.apid() != PowerLine.KIND.apid()) {
        writer.addEncoded(reader.apid(), input.bytes(), reader.dataOffset(), reader.dataLength());
      }
    }
    return writer.finish();
  }

  private void check(Frame output, boolean hadInput) {
    EventPacket event = new EventPacket();
    Acknowledgement answer = new Acknowledgement();
    ThrusterCommand thrusters = new ThrusterCommand();
    boolean justRan = false;
    for (reader.start(output); reader.next(); ) {
      if (reader.apid() == EventPacket.KIND.apid() && reader.decode(event)) {
        justRan = event.name.equals("command-accepted");
        if (event.name.equals("memory-lost")) {
          memoryLost = true;
          aborted = true;
          count("lost memories");
        }
      } else if (reader.apid() == Acknowledgement.KIND.apid() && reader.decode(answer)) {
        checkAnswer(sent.get(answer.id), answer, justRan);
        justRan = false;
      } else if (reader.apid() == Apids.ACTUATORS && reader.decode(thrusters)) {
        boolean fires = Arrays.stream(thrusters.onTimes).anyMatch(time -> time > 0);
        assertFalse(fires && aborted, "Steered after an abort");
        count(fires ? "steering cycles" : "idle cycles");
      }
    }
    if (hadInput) {
      checkNoAbortWaits();
    }
  }

  private void checkAnswer(Sent command, Acknowledgement answer, boolean justRan) {
    command.answeredByComputer = true;
    if (justRan) {
      assertFalse(ran.contains(command), "Ran twice");
      ran.forEach(earlier -> checkOrder(earlier, command));
      ran.add(command);
      command.ranIn = cycle;
      aborted = command.isAbort() || (aborted && !command.packet.name().equals("set-mode"));
      count("commands run");
    } else if (command.outcome == null) {
      assertFalse(answer.accepted, "Accepted, and never run");
      assertTrue(memoryLost || mayBeOvertaken(command), "Rejected for no cause: " + answer.reason);
      count("commands overtaken");
    } else {
      assertTrue(memoryLost || command.outcome == answer.accepted, "Answered in two ways");
      count("answers repeated");
    }
    command.outcome = command.outcome == null ? answer.accepted : command.outcome;
  }

  private static void checkOrder(Sent earlier, Sent later) {
    if (earlier.sender == later.sender && later.sender < BARE) {
      assertTrue(earlier.number < later.number, "Out of its sender's order");
    } else if (later.sender >= BARE || (earlier.isAbort() && !later.isAbort())) {
      // A command that waits for its sender's earlier one lets ordinary ones of others go by.
      assertTrue(earlier.arrival < later.arrival, () -> later + " ran after " + earlier);
    }
  }

  private boolean mayBeOvertaken(Sent command) {
    return command.giveUpAt <= cycle
        || sent.values().stream()
            .anyMatch(other -> other != command && other.isAbort() && other.reachedBench >= 0);
  }

  /** Only a frame full of other aborts may hold one back. */
  private void checkNoAbortWaits() {
    List<Sent> waiting =
        sent.values().stream()
            .filter(command -> command.isAbort() && command.reachedBench >= 0)
            .filter(command -> !command.answeredAtBench)
            .toList();
    if (waiting.size() <= 16) {
      // One that its own sender's later command had overtaken is only to be rejected.
      waiting.forEach(
          abort -> assertTrue(abort.answeredByComputer || cameLate(abort), "An abort waits"));
    }
  }

  private boolean cameLate(Sent command) {
    return command.sender < BARE
        && sent.values().stream()
            .anyMatch(
                other ->
                    other.sender == command.sender
                        && other.number > command.number
                        && other.reachedBench >= 0
                        && other.arrival < command.arrival);
  }

  private void checkEffectComesWithItsAnswer() {
    reader.start(outputs.frame());
    if (reader.next()) {
      for (Sent command : ran) {
        boolean inEffect = command.ranIn <= outputs.frame().cycle();
        assertTrue(command.answeredAtBench || !inEffect, "An effect came with no answer");
      }
    }
  }

  private void reachBench(Frame output) {
    rig.commands(0).takeAnswers(output);
    answersIn(output).keySet().forEach(id -> sent.get(id).answeredAtBench = true);
  }

  private void listenOnGround() {
    while (computerToGround.receive(frame, 0)) {
      answersIn(frame).forEach((id, accepted) -> sent.get(id).heard = accepted);
    }
  }

  private Map<Long, Boolean> answersIn(Frame output) {
    Map<Long, Boolean> answers = new TreeMap<>();
    Acknowledgement answer = new Acknowledgement();
    for (reader.start(output); reader.next(); ) {
      if (reader.apid() == Acknowledgement.KIND.apid() && reader.decode(answer)) {
        answers.put(answer.id, answer.accepted);
      }
    }
    return answers;
  }

  private void count(String what) {
    seen.merge(what, 1, Integer::sum);
  }
}
