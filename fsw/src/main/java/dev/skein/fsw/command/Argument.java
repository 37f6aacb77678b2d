package dev.skein.fsw.command;

import dev.skein.fsw.packet.Field.Encoding;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.util.Arrays;
import java.util.List;

/** A command argument's declaration: a number within a range, or one of a list of words. */
public record Argument(
    String name, Encoding encoding, String unit, double min, double max, List<String> choices) {

  public static Argument real(String name, String unit, double min, double max) {
    return new Argument(name, Encoding.F64, unit, min, max, List.of());
  }

  public static Argument integer(String name, int min, int max) {
    return new Argument(name, Encoding.I32, "", min, max, List.of());
  }

  public static Argument choice(String name, List<String> choices) {
    return new Argument(name, Encoding.TEXT, "", 0, 0, List.copyOf(choices));
  }

  /** One of an enum's constants. Read it with {@link CommandPacket#choice(Argument, Enum[])}. */
  public static Argument choice(String name, Enum<?>[] constants) {
    return choice(name, Arrays.stream(constants).map(Spelling::of).toList());
  }

  /** The same declaration as a key, for arguments that are typed by a person. */
  Key<?> asKey() {
    Type<?> type =
        switch (encoding) {
          case TEXT -> Type.choice(choices);
          case I32 -> Type.integer((int) min, (int) max);
          default -> Type.number(min, max);
        };
    return Key.of(name, type, unit.isEmpty() ? "" : "In " + unit + ".").required();
  }
}
