package dev.skein.fsw.command;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import java.util.List;
import java.util.stream.Stream;

/**
 * A command's declaration. Its name is unique within a topology.
 *
 * @param urgentForms the ways of writing it, such as {@code set-mode mode=safe}, that no earlier
 *     command may hold up
 */
public record CommandSpec(
    String name, String description, List<Argument> arguments, List<String> urgentForms) {
  public CommandSpec {
    arguments = List.copyOf(arguments);
    urgentForms = List.copyOf(urgentForms);
  }

  public CommandSpec(String name, String description, List<Argument> arguments) {
    this(name, description, arguments, List.of());
  }

  public Keys keys() {
    return new Keys(arguments.stream().<Key<?>>map(Argument::asKey).toList());
  }

  /** Whether a command is this one in an urgent form. */
  @Internal
  public boolean isUrgent(CommandPacket command) {
    return urgentForms.stream().anyMatch(form -> (command.summary() + " ").startsWith(form + " "));
  }

  public CommandSpec withUrgent(String form) {
    return new CommandSpec(
        name,
        description,
        arguments,
        Stream.concat(urgentForms.stream(), Stream.of(form)).toList());
  }
}
