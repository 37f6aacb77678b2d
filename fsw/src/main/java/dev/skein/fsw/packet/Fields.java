package dev.skein.fsw.packet;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Field.Encoding;
import dev.skein.fsw.settings.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a {@link Packet} passes its fields through. Writing returns each value unchanged; reading
 * returns the value from the wire. Neither allocates, except to read text.
 */
public final class Fields {
  private enum Mode {
    WRITE,
    READ,
    DESCRIBE
  }

  private final Mode mode;
  private final List<Field> described = new ArrayList<>();
  private final Map<String, List<String>> choices = new TreeMap<>();
  private Frame frame;
  private int position;
  private int end;
  private boolean finite;
  private int leadingFinite;

  private Fields(Mode mode, Frame frame) {
    this.mode = mode;
    this.frame = frame;
  }

  static Fields writer(Frame frame) {
    return new Fields(Mode.WRITE, frame);
  }

  static Fields reader(Frame frame) {
    return new Fields(Mode.READ, frame);
  }

  /** Lists a packet's fields with their present values. Allocates. */
  static List<Field> describe(Packet packet) {
    Fields fields = new Fields(Mode.DESCRIBE, new Frame(0));
    packet.layout(fields);
    return List.copyOf(fields.described);
  }

  /** The words of each of a packet's choices, by its field's name. Allocates. */
  static Map<String, List<String>> choices(Packet packet) {
    Fields fields = new Fields(Mode.DESCRIBE, new Frame(0));
    packet.layout(fields);
    return fields.choices;
  }

  /** Runs a packet's layout from an offset, and returns the offset after its last field. */
  int transfer(Packet packet, Frame target, int start, int limit) {
    frame = target;
    position = start;
    end = limit;
    finite = true;
    leadingFinite = 0;
    packet.layout(this);
    return position;
  }

  /** Whether the last transfer met no NaN and no infinity. */
  boolean allFinite() {
    return finite;
  }

  /** How many reals the last transfer met before the first that was not finite. */
  int leadingFinite() {
    return leadingFinite;
  }

  /** The offset after the last transfer's last field. */
  int position() {
    return position;
  }

  public boolean flag(String name, boolean value) {
    return integer(name, Encoding.FLAG, 1, value ? 1 : 0) != 0;
  }

  public int u8(String name, int value) {
    return (int) integer(name, Encoding.U8, 1, value) & 0xFF;
  }

  public int u16(String name, int value) {
    return (int) integer(name, Encoding.U16, 2, value) & 0xFFFF;
  }

  public int i32(String name, int value) {
    return (int) integer(name, Encoding.I32, 4, value);
  }

  public long i64(String name, long value) {
    return integer(name, Encoding.I64, 8, value);
  }

  /** One of an enum's constants, as a byte. An unknown one makes the packet malformed. */
  public <E extends Enum<E>> E choice(String name, E value, E[] constants) {
    if (mode == Mode.DESCRIBE) {
      choices.put(name, Arrays.stream(constants).map(Spelling::of).toList());
    }
    int index = u8(name, value.ordinal());
    if (index >= constants.length) {
      advance(Frame.MAX_BYTES);
      return value;
    }
    return constants[index];
  }

  public double real(String name, String unit, double value) {
    if (mode == Mode.DESCRIBE) {
      describeReal(name, unit, value);
      return value;
    }
    return transferReal(value);
  }

  public void vector(String name, String unit, Vec3 v) {
    if (mode == Mode.DESCRIBE) {
      describeReal(name + "_x", unit, v.x);
      describeReal(name + "_y", unit, v.y);
      describeReal(name + "_z", unit, v.z);
    } else {
      v.set(transferReal(v.x), transferReal(v.y), transferReal(v.z));
    }
  }

  public void quaternion(String name, Quat q) {
    if (mode == Mode.DESCRIBE) {
      vector(name, "", new Vec3(q.x, q.y, q.z));
      describeReal(name + "_w", "", q.w);
    } else {
      q.set(transferReal(q.x), transferReal(q.y), transferReal(q.z), transferReal(q.w));
    }
  }

  /** An array of fixed length. */
  public void reals(String name, String unit, double[] values) {
    if (mode == Mode.DESCRIBE) {
      for (int i = 0; i < values.length; i++) {
        describeReal(name + "_" + i, unit, values[i]);
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] = transferReal(values[i]);
      }
    }
  }

  /** Text of up to 65535 bytes. Writing ASCII does not allocate. */
  public String text(String name, String value) {
    if (mode == Mode.DESCRIBE) {
      described.add(new Field(name, Encoding.TEXT, "", value));
      return value;
    }
    if (mode == Mode.WRITE) {
      writeText(name, value);
      return value;
    }
    int length = u16(name, 0);
    int at = advance(length);
    return at < 0 ? "" : new String(frame.bytes(), at, length, StandardCharsets.UTF_8);
  }

  private void writeText(String name, String value) {
    boolean ascii = true;
    for (int i = 0; i < value.length(); i++) {
      ascii &= value.charAt(i) < 0x80;
    }
    byte[] encoded = ascii ? null : value.getBytes(StandardCharsets.UTF_8);
    int length = encoded == null ? value.length() : encoded.length;
    u16(name, length);
    int at = advance(length);
    for (int i = 0; i < length; i++) {
      frame.bytes()[at + i] = encoded == null ? (byte) value.charAt(i) : encoded[i];
    }
  }

  private void describeReal(String name, String unit, double value) {
    described.add(new Field(name, Encoding.F64, unit, Double.toString(value)));
  }

  private double transferReal(double value) {
    int at = advance(Double.BYTES);
    double result = value;
    if (mode == Mode.WRITE) {
      // Not the raw bits: processors differ in which NaN they produce.
      frame.buffer().putLong(at, Double.doubleToLongBits(value));
    } else if (at >= 0) {
      result = frame.buffer().getDouble(at);
    }
    finite &= Double.isFinite(result);
    leadingFinite += finite ? 1 : 0;
    return result;
  }

  private long integer(String name, Encoding encoding, int size, long value) {
    if (mode == Mode.DESCRIBE) {
      described.add(new Field(name, encoding, "", Long.toString(value)));
      return value;
    }
    int at = advance(size);
    byte[] bytes = frame.bytes();
    if (mode == Mode.WRITE) {
      for (int i = 0; i < size; i++) {
        bytes[at + i] = (byte) (value >> (8 * (size - 1 - i)));
      }
      return value;
    }
    long read = 0;
    for (int i = 0; at >= 0 && i < size; i++) {
      read = (read << 8) | (bytes[at + i] & 0xFF);
    }
    return read;
  }

  /** Claims the next bytes, and returns their offset: -1 if a packet being read has run out. */
  private int advance(int size) {
    int at = position;
    position = Math.min(position + size, Frame.MAX_BYTES + 1);
    if (position <= end) {
      return at;
    }
    if (mode == Mode.READ) {
      return -1;
    }
    end = frame.reserve(position);
    return at;
  }
}
