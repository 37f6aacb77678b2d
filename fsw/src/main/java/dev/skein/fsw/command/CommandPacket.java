package dev.skein.fsw.command;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Field.Encoding;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One command: an id that makes it run once, its name, and the arguments that its name implies. */
public final class CommandPacket implements Packet {
  private final List<CommandSpec> known;
  private long id;
  private String name = "";
  private List<Argument> arguments = List.of();
  private double[] numbers = new double[0];
  private String[] words = new String[0];

  private CommandPacket(List<CommandSpec> known) {
    this.known = known;
  }

  /** The kind of packet that carries these commands. */
  public static PacketKind<CommandPacket> kind(List<CommandSpec> known) {
    return new PacketKind<>(
        Apids.COMMANDS, "command", "A command from the ground", () -> new CommandPacket(known));
  }

  /** Makes a command from arguments as typed, or refuses them with their place. */
  public static CommandPacket of(long id, CommandSpec spec, Node typedArguments) {
    Section section = spec.keys().read(typedArguments);
    CommandPacket command = new CommandPacket(List.of(spec));
    command.id = id;
    command.select(spec.name());
    for (int i = 0; i < command.arguments.size(); i++) {
      Argument argument = command.arguments.get(i);
      if (argument.encoding() == Encoding.TEXT) {
        command.words[i] =
            section.get(Key.of(argument.name(), Type.choice(argument.choices()), ""));
      } else {
        command.numbers[i] = section.get(Key.of(argument.name(), Type.NUMBER, ""));
      }
    }
    return command;
  }

  @Override
  public void layout(Fields fields) {
    id = fields.i64("id", id);
    select(fields.text("name", name));
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      switch (argument.encoding()) {
        case TEXT -> words[i] = fields.text(argument.name(), words[i]);
        case I32 -> numbers[i] = fields.i32(argument.name(), (int) numbers[i]);
        default -> numbers[i] = fields.real(argument.name(), argument.unit(), numbers[i]);
      }
    }
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public double real(Argument argument) {
    return numbers[arguments.indexOf(argument)];
  }

  public int integer(Argument argument) {
    return (int) real(argument);
  }

  public String choice(Argument argument) {
    return words[arguments.indexOf(argument)];
  }

  public <E extends Enum<E>> E choice(Argument argument, E[] constants) {
    return constants[argument.choices().indexOf(choice(argument))];
  }

  /** The command as a person would type it. */
  public String summary() {
    StringBuilder text = new StringBuilder(name);
    for (int i = 0; i < arguments.size(); i++) {
      boolean isWord = arguments.get(i).encoding() == Encoding.TEXT;
      text.append(' ').append(arguments.get(i).name()).append('=');
      text.append(isWord ? words[i] : Node.of(numbers[i]).text());
    }
    return text.toString();
  }

  /** Why an argument is outside its declaration, if one is. */
  public Optional<String> rangeViolation() {
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (argument.encoding() == Encoding.TEXT) {
        if (!argument.choices().contains(words[i])) {
          return Optional.of(Spelling.unknown(argument.name(), words[i], argument.choices()));
        }
      } else if (!(numbers[i] >= argument.min() && numbers[i] <= argument.max())) {
        return Optional.of(
            argument.name() + " must be from " + argument.min() + " to " + argument.max());
      }
    }
    return Optional.empty();
  }

  private void select(String newName) {
    if (newName.equals(name)) {
      return;
    }
    name = newName;
    arguments =
        known.stream()
            .filter(spec -> spec.name().equals(newName))
            .findFirst()
            .map(CommandSpec::arguments)
            .orElse(List.of());
    numbers = new double[arguments.size()];
    words = new String[arguments.size()];
    Arrays.fill(words, "");
  }
}
