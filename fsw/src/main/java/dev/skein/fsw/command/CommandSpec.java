package dev.skein.fsw.command;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import java.util.List;

/** A command's declaration. Its name is unique within a topology. */
public record CommandSpec(String name, String description, List<Argument> arguments) {
  public CommandSpec {
    arguments = List.copyOf(arguments);
  }

  public Keys keys() {
    return new Keys(arguments.stream().<Key<?>>map(Argument::asKey).toList());
  }
}
