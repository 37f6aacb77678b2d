package dev.skein.fsw.component;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.parameter.ParameterSpec;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.ChannelSpec;
import dev.skein.fsw.telemetry.Severity;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A unit of flight software. A subclass declares its whole interface in its fields, with the
 * methods here, and does its work in {@link #step}. Wiring checks, the diagram and the dictionary
 * all come from those declarations.
 */
public abstract class Component {
  final Declarations declared = new Declarations(getClass());

  /**
   * Runs once in each period of the component's rate group, on the executive thread. It must not
   * block or, in a steady cycle, allocate. In real time, cycles may be skipped.
   *
   * <p>If it throws, its packets of this cycle are withdrawn, its sampled outputs lose their
   * values, an event says so, and it runs again in its next period.
   */
  protected abstract void step(Cycle cycle);

  /** A port that gives the newest value of one output. */
  protected final <T> Input<T> input(String name, Supplier<T> blank) {
    return declared.add(new Input<>(declared, name, blank));
  }

  protected final <T> Output<T> output(String name, Supplier<T> blank) {
    return declared.add(new Output<>(declared, name, blank.get()));
  }

  /** A port that gives every message of one queued output, in order. */
  protected final <T> QueuedInput<T> queuedInput(String name) {
    return declared.add(new QueuedInput<>(declared, name));
  }

  /** A queue. A reader that falls more than its capacity behind loses the oldest, with an event. */
  protected final <T> QueuedOutput<T> queuedOutput(String name, int capacity, Supplier<T> blank) {
    return declared.add(new QueuedOutput<>(declared, name, capacity, blank));
  }

  /**
   * The packets of one kind from each input frame, queued. One of the wrong length, or with a NaN
   * or an infinity in it, is dropped with an event.
   */
  protected final <P extends Packet> QueuedInput<P> receive(PacketKind<P> kind, int capacity) {
    Inlet<P> inlet = new Inlet<>(declared, kind, capacity);
    declared.inlets.add(inlet);
    return inlet.port;
  }

  /** A port that puts packets of one kind into the output frame. */
  protected final <P extends Packet> PacketOutput<P> send(PacketKind<P> kind) {
    declared.sent.add(kind);
    return new PacketOutput<>(declared, kind);
  }

  /** The bytes of a device, which a scenario puts on a real port by this name, or a plant plays. */
  protected final DeviceStream deviceStream(String name) {
    DeviceStream stream = new DeviceStream(declared, name);
    declared.devices.add(stream);
    return stream;
  }

  /** A number that goes out in telemetry. */
  protected final Channel channel(String name, String unit, String description) {
    return declare(new ChannelSpec(name, unit, description));
  }

  /** A channel that is set to the ordinal of one of these constants. The ground shows its name. */
  protected final Channel choiceChannel(String name, Enum<?>[] constants, String description) {
    return declare(
        new ChannelSpec(
            name, "", description, Arrays.stream(constants).map(Spelling::of).toList()));
  }

  private Channel declare(ChannelSpec spec) {
    Channel channel = new Channel(spec);
    declared.channels.add(channel);
    return channel;
  }

  /** An event. In its text, {subject}, {0} and {1} stand for the arguments of raise. */
  protected final Event info(String name, String text) {
    return declared.event(Severity.INFO, name, text);
  }

  protected final Event warning(String name, String text) {
    return declared.event(Severity.WARNING, name, text);
  }

  protected final Event error(String name, String text) {
    return declared.event(Severity.ERROR, name, text);
  }

  /** A number that the {@code set-parameter} command can change, and that outlives a restart. */
  protected final Parameter parameter(
      String name, String unit, double initial, double min, double max, String description) {
    Parameter parameter =
        new Parameter(new ParameterSpec(name, unit, initial, min, max, description));
    declared.parameters.add(parameter);
    return parameter;
  }

  /** A number that outlives a restart within the run, such as a mode or a failed unit. */
  protected final Retained retainedNumber(String name, double initial) {
    return declared.retainedNumber(name, initial);
  }

  /** Runs before the first cycle after a restart, when the retained numbers are back. */
  protected final void onRestart(Runnable action) {
    declared.onRestart.add(action);
  }

  /**
   * Runs if the retained numbers prove damaged or out of date after a restart, before any further
   * command. It is the place to make the computer safe.
   */
  protected final void onMemoryLost(Runnable action) {
    declared.onMemoryLost.add(action);
  }

  /**
   * A command. Its handler runs on the executive thread at a cycle's start, before any step, and
   * only with arguments that are within their declarations.
   */
  protected final void command(
      String name,
      String description,
      Function<CommandPacket, Outcome> handler,
      Argument... arguments) {
    declared.commands.add(
        new Declarations.Command(new CommandSpec(name, description, List.of(arguments)), handler));
  }

  /**
   * Lets a command that is already declared go up ahead of any backlog, as an abort must. Write it
   * as a person would: {@code abort}, or {@code set-mode mode=safe}.
   */
  protected final void urgentCommand(String form) {
    String name = form.split(" ", 2)[0];
    for (int i = 0; i < declared.commands.size(); i++) {
      Declarations.Command command = declared.commands.get(i);
      if (command.spec().name().equals(name)) {
        declared.commands.set(
            i, new Declarations.Command(command.spec().withUrgent(form), command.handler()));
        return;
      }
    }
    throw new TopologyException(declared.name + " has declared no command " + name);
  }
}
