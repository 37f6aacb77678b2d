package dev.skein.fsw.component;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.Severity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks each command, runs it at most once, and answers it. */
final class CommandDispatcher {
  /** A repeat is recognised among this many of the latest commands. */
  private static final int REMEMBERED = 4096;

  final Declarations declared = new Declarations(CommandDispatcher.class);
  private final Event accepted = declared.event(Severity.INFO, "command-accepted", "{subject}");
  private final Event rejected = declared.event(Severity.WARNING, "command-rejected", "{subject}");
  private final Map<String, Declarations.Command> commands = new TreeMap<>();
  private final Map<Long, Outcome> answered = new LinkedHashMap<>();
  private final Acknowledgement answer = new Acknowledgement();
  private final PacketKind<CommandPacket> kind;

  CommandDispatcher(Topology topology, Declarations parameterTable) {
    declared.name = "commands";
    declared.context = topology.context;
    declared.sent.add(Acknowledgement.KIND);
    Stream.concat(topology.components.stream(), Stream.of(parameterTable))
        .flatMap(component -> component.commands.stream())
        .forEach(command -> commands.put(command.spec().name(), command));
    kind = CommandPacket.kind(commands.values().stream().map(Declarations.Command::spec).toList());
  }

  /** A repeat runs nothing, and gets its first answer again, in case that was lost. */
  void execute(FrameReader reader) {
    CommandPacket packet = kind.create();
    boolean wellFormed = reader.decodeAnyValues(packet);
    Outcome outcome = answered.get(packet.id());
    if (outcome == null) {
      outcome = run(packet, wellFormed);
      remember(packet.id(), outcome);
      if (outcome.accepted()) {
        accepted.raise("Accepted " + packet.summary());
      } else {
        rejected.raise("Rejected " + Spelling.quote(packet.name()) + ": " + outcome.reason());
      }
    }
    answer.id = packet.id();
    answer.accepted = outcome.accepted();
    answer.reason = outcome.reason();
    declared.context.output().add(Acknowledgement.KIND, answer);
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
      return Outcome.rejected("its handler threw " + Spelling.quote(failure.toString()));
    }
  }

  private void remember(long id, Outcome outcome) {
    answered.put(id, outcome);
    if (answered.size() > REMEMBERED) {
      answered.remove(answered.keySet().iterator().next());
    }
  }
}
