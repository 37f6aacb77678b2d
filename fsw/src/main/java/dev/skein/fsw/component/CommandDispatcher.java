package dev.skein.fsw.component;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.memory.SavedMemory.Answer;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks each command, runs it at most once and never after a later one, and answers it. */
final class CommandDispatcher {
  private static final int LONGEST_REASON = 1000;
  private static final String FROM_GROUND = "";

  /** No bench puts more commands in one frame. */
  private static final int MOST_IN_FLIGHT = 160;

  private static final Outcome OVERTAKEN = Outcome.rejected("a later command has overtaken it");

  private static final Outcome FORGOTTEN =
      Outcome.rejected("it is not run again, and this computer no longer knows its first answer");

  final Declarations declared = new Declarations(CommandDispatcher.class);
  private final Event accepted = declared.event(Severity.INFO, "command-accepted", "{subject}");
  private final Event rejected = declared.event(Severity.WARNING, "command-rejected", "{subject}");
  private final Map<String, Declarations.Command> commands = new TreeMap<>();

  private final Acknowledgement answer = new Acknowledgement();
  private final PacketKind<CommandPacket> kind;

  private final CommandOrder order = new CommandOrder();
  private final CommandLog log;
  private final RetainedTable memory;
  private final LimitChecker limits;

  /** The answers that the bench is not yet known to have had, and those sent in this cycle. */
  private final List<Answer> unconfirmed = new ArrayList<>();

  private final List<Answer> sent = new ArrayList<>();

  /** Whether {@link #order} belongs to the next command. */
  private boolean ordered;

  /** The bench has had the answer to the command of this number. */
  private long settled;

  CommandDispatcher(
      Topology topology,
      Declarations parameterTable,
      RetainedTable memory,
      LimitChecker limits,
      SavedMemory saved) {
    this.limits = limits;
    this.memory = memory;
    log = new CommandLog(saved);
    List<Answer> answers = saved.answers();
    unconfirmed.addAll(
        answers.subList(Math.max(0, answers.size() - MOST_IN_FLIGHT), answers.size()));
    declared.name = "commands";
    declared.context = topology.context;
    declared.sent.add(Acknowledgement.KIND);

    Stream.concat(topology.components.stream(), Stream.of(parameterTable))
        .flatMap(component -> component.commands.stream())
        .forEach(command -> commands.put(command.spec().name(), command));
    kind = CommandPacket.kind(commands.values().stream().map(Declarations.Command::spec).toList());
  }

  CommandLog log() {
    return log;
  }

  /**
   * A bench that has had answers which this computer does not remember giving shows that the last
   * save before a restart was never made.
   */
  void takeOrder(FrameReader reader) {
    ordered = reader.decode(order);
    if (!ordered) {
      return;
    }
    settled = Math.max(settled, order.settled);
    if (settled > log.last()) {
      log.skipTo(settled);
      declared.context.memoryRevision++;
      memory.lose("it lacks commands that have been answered");
    }
  }

  /** A repeat runs nothing, and gets its first answer again, in case that was lost. */
  void execute(FrameReader reader) {
    CommandPacket packet = kind.create();
    boolean wellFormed = reader.decodeAnyValues(packet);
    Answer known = log.find(packet.id());
    if (known == null && ordered && order.number == CommandOrder.ANSWERED) {
      known = new Answer(packet.id(), 0, FORGOTTEN);
    }
    if (known != null && ordered) {
      log.skipTo(order.number);
    }
    send(known != null ? known : decide(packet, wellFormed));
    ordered = false;
  }

  /**
   * Repeats each answer until the bench has it. So the bench cannot see a command's effect and yet
   * send it again, which would run it twice on a computer that was killed before it saved.
   */
  void endFrame() {
    ordered = false;
    for (int i = unconfirmed.size() - 1; i >= 0; i--) {
      if (unconfirmed.get(i).number() <= settled) {
        unconfirmed.remove(i);
      }
    }
    for (int i = 0; i < unconfirmed.size(); i++) {
      send(unconfirmed.get(i));
    }
    sent.clear();
  }

  /**
   * Runs a command that the computer gives itself. It has no id, number or acknowledgement, so the
   * ground's order is left as it is.
   */
  void respond(CommandPacket packet, String cause) {
    conclude(packet, shortened(run(packet, true)), " for " + cause);
  }

  private Answer decide(CommandPacket packet, boolean wellFormed) {
    boolean inTurn = !ordered || order.number > log.last();
    Outcome outcome = inTurn ? run(packet, wellFormed) : OVERTAKEN;
    Answer result = new Answer(packet.id(), ordered ? order.number : 0, shortened(outcome));
    log.add(result);
    if (ordered && inTurn) {
      unconfirmed.add(result);
    }
    conclude(packet, result.outcome(), FROM_GROUND);
    return result;
  }

  private void conclude(CommandPacket packet, Outcome outcome, String origin) {
    declared.context.memoryRevision++;
    if (outcome.accepted()) {
      accepted.raise("Accepted " + packet.summary() + origin);
      Declarations.Command command = Objects.requireNonNull(commands.get(packet.name()));
      limits.accepted(command, packet, origin.equals(FROM_GROUND));
    } else {
      rejected.raise(
          "Rejected " + Spelling.quote(packet.name()) + origin + ": " + outcome.reason());
    }
  }

  private void send(Answer given) {
    if (!sent.contains(given)) {
      sent.add(given);
      answer.id = given.id();
      answer.accepted = given.outcome().accepted();
      answer.reason = given.outcome().reason();
      declared.context.output().add(Acknowledgement.KIND, answer);
    }
  }

  private static Outcome shortened(Outcome outcome) {
    return outcome.reason().length() <= LONGEST_REASON
        ? outcome
        : new Outcome(outcome.accepted(), outcome.reason().substring(0, LONGEST_REASON));
  }

  private Outcome run(CommandPacket packet, boolean wellFormed) {
    Declarations.Command command = commands.get(packet.name());
    if (command == null) {
      return Outcome.rejected(
          Spelling.unknown("command", packet.name(), List.copyOf(commands.keySet())));
    }
    if (!wellFormed) {
      return Outcome.rejected("its length does not fit its arguments");
    }
    try {
      return packet
          .rangeViolation()
          .map(Outcome::rejected)
          .orElseGet(() -> command.handler().apply(packet));
    } catch (RuntimeException failure) {
      declared.context.failures.accept(failure);
      return Outcome.rejected("its handler threw " + Spelling.quote(failure.toString()));
    }
  }
}
