package dev.skein.tools.gateway;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.ChoiceCode;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a ground system's datagram as a command. */
final class GroundCommand {
  private static final int HEADER_BYTES = 6;
  private static final int TELECOMMAND = 0x1000;
  private static final int SEQUENCE_MASK = 0x3FFF;

  private GroundCommand() {}

  /** Whether it begins as a command does, so that it can be answered. */
  static boolean hasHeader(ByteBuffer datagram) {
    return datagram.limit() >= HEADER_BYTES
        && (hasCodes(datagram) || datagram.getShort(0) == (TELECOMMAND | Apids.COMMANDS));
  }

  static int sequenceCount(ByteBuffer datagram) {
    return datagram.getShort(2) & SEQUENCE_MASK;
  }

  /** Gives the command this id. Throws a {@code SettingsException} that says what is wrong. */
  static CommandPacket read(ByteBuffer datagram, long id, List<CommandSpec> known) {
    int stated = HEADER_BYTES + Short.toUnsignedInt(datagram.getShort(4)) + 1;
    if (stated != datagram.limit()) {
      throw new SettingsException(
          "its header says %d bytes, and the datagram has %d".formatted(stated, datagram.limit()));
    }
    try {
      datagram.position(HEADER_BYTES).getLong();
      CommandSpec spec = find(text(datagram), known);
      Map<String, Node> values = new LinkedHashMap<>();
      for (Argument argument : spec.arguments()) {
        values.put(argument.name(), value(datagram, argument));
      }
      if (datagram.hasRemaining()) {
        throw new SettingsException("it is too long for the arguments of " + spec.name());
      }
      return CommandPacket.of(id, spec, new Node.Mapping(values, Place.NOWHERE));
    } catch (BufferUnderflowException e) {
      throw new SettingsException("it ends before its last field");
    }
  }

  private static boolean hasCodes(ByteBuffer datagram) {
    return datagram.getShort(0) == (TELECOMMAND | Apids.GATEWAY_COMMAND);
  }

  private static CommandSpec find(String name, List<CommandSpec> known) {
    List<String> names = known.stream().map(CommandSpec::name).toList();
    if (!names.contains(name)) {
      throw new SettingsException(Spelling.unknown("command", name, names));
    }
    return known.get(names.indexOf(name));
  }

  private static Node value(ByteBuffer datagram, Argument argument) {
    return switch (argument.encoding()) {
      case TEXT -> Node.of(hasCodes(datagram) ? word(datagram.getInt(), argument) : text(datagram));
      case I32 -> Node.of(datagram.getInt());
      default -> {
        double number = datagram.getDouble();
        if (!Double.isFinite(number)) {
          throw new SettingsException(argument.name() + " is not a finite number");
        }
        yield Node.of(number);
      }
    };
  }

  private static String word(int code, Argument argument) {
    List<String> words =
        argument.choices().stream().filter(word -> ChoiceCode.of(word) == code).toList();
    if (words.size() != 1) {
      throw new SettingsException(
          argument.name() + " is not one of this run's choices; load this scenario's dictionary");
    }
    return words.get(0);
  }

  private static String text(ByteBuffer datagram) {
    int length = Short.toUnsignedInt(datagram.getShort());
    if (length > datagram.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    datagram.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
