package dev.skein.fsw.command;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a command's arguments as a person types them: each is {@code name=value}. */
@Internal
public final class TypedArguments {
  private TypedArguments() {}

  public static Node.Mapping read(List<String> arguments, Place place) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      if (parts.length < 2) {
        throw place.error(Spelling.quote(argument) + " has no '='; write name=value");
      }
      if (entries.put(parts[0], new Node.Scalar(parts[1], place.child(parts[0]))) != null) {
        throw place.error(Spelling.quote(parts[0]) + " is given twice; give it once");
      }
    }
    return new Node.Mapping(entries, place);
  }
}
