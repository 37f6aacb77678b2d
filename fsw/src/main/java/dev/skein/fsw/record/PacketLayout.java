package dev.skein.fsw.record;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A packet's fields as a recording describes them, so that it can be read with no flight code. */
public record PacketLayout(int apid, String name, List<Field> fields) {
  public PacketLayout {
    fields = List.copyOf(fields);
  }

  public static List<PacketLayout> of(Dictionary dictionary) {
    return dictionary.packets().stream()
        .map(kind -> new PacketLayout(kind.apid(), kind.name(), kind.fields()))
        .toList();
  }

  /** The fields of the packet that a reader stands at; empty if its length does not fit them. */
  public Optional<List<Field>> read(Frame frame, FrameReader at) {
    ByteBuffer data = ByteBuffer.wrap(frame.bytes(), at.dataOffset(), at.dataLength());
    List<Field> values = new ArrayList<>();
    try {
      for (Field field : fields) {
        values.add(
            new Field(field.name(), field.encoding(), field.unit(), value(field.encoding(), data)));
      }
    } catch (BufferUnderflowException tooShort) {
      return Optional.empty();
    }
    return data.hasRemaining() ? Optional.empty() : Optional.of(values);
  }

  private static String value(Field.Encoding encoding, ByteBuffer data) {
    return switch (encoding) {
      case FLAG, U8 -> Integer.toString(Byte.toUnsignedInt(data.get()));
      case U16 -> Integer.toString(Short.toUnsignedInt(data.getShort()));
      case I32 -> Integer.toString(data.getInt());
      case I64 -> Long.toString(data.getLong());
      case F64 -> Double.toString(data.getDouble());
      case TEXT -> {
        byte[] text = new byte[Short.toUnsignedInt(data.getShort())];
        data.get(text);
        yield new String(text, StandardCharsets.UTF_8);
      }
    };
  }
}
