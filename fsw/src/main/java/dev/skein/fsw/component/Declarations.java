package dev.skein.fsw.component;

import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Everything that one component declared, and its tie to the running topology. */
final class Declarations {
  record Command(CommandSpec spec, Function<CommandPacket, Outcome> handler) {}

  final List<Port> ports = new ArrayList<>();
  final List<Inlet<?>> inlets = new ArrayList<>();
  final List<PacketKind<?>> sent = new ArrayList<>();
  final List<DeviceStream> devices = new ArrayList<>();
  final List<Channel> channels = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  final List<Parameter> parameters = new ArrayList<>();
  final List<Command> commands = new ArrayList<>();

  final List<Retained> retained = new ArrayList<>();
  final List<Runnable> onRestart = new ArrayList<>();
  final List<Runnable> onMemoryLost = new ArrayList<>();
  String name;

  /** Whether it counts when the packets of channels are given their APIDs. */
  boolean numbered = true;

  /** Replaced by the topology's own when the component joins one. */
  Context context = Context.DETACHED;

  /** The context's count of steps when this component last began one. */
  long lastStep;

  Declarations(Class<?> type) {
    String simple = type.getSimpleName();
    name =
        simple.isEmpty()
            ? "component"
            : Character.toLowerCase(simple.charAt(0)) + simple.substring(1);
  }

  <P extends Port> P add(P port) {
    ports.add(port);
    return port;
  }

  Optional<Command> command(String commandName) {
    return commands.stream().filter(c -> c.spec().name().equals(commandName)).findFirst();
  }

  Retained retainedNumber(String numberName, double initial) {
    Retained number = new Retained(this, numberName, initial);
    retained.add(number);
    return number;
  }

  Event event(Severity severity, String eventName, String text) {
    Event event = new Event(this, severity, eventName, text);
    events.add(event);
    return event;
  }
}
