package dev.skein.fsw.memory;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A memory's bytes, in a file and in a recording. docs/recordings.md has the layout. */
@Internal
public final class MemoryCodec {
  private MemoryCodec() {}

  public static byte[] encode(SavedMemory memory) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      writeNumbers(out, memory.values());
      writeNumbers(out, memory.parameters());
      out.writeLong(memory.lastCommand());
      out.writeInt(memory.answers().size());
      for (SavedMemory.Answer answer : memory.answers()) {
        out.writeLong(answer.id());
        out.writeLong(answer.number());
        out.writeBoolean(answer.outcome().accepted());
        out.writeUTF(answer.outcome().reason());
      }
      out.writeUTF(memory.damage());
    } catch (IOException tooLong) {
      throw new UncheckedIOException(tooLong);
    }
    return bytes.toByteArray();
  }

  /** Throws an {@link IllegalArgumentException} if the bytes are not a memory. */
  public static SavedMemory decode(byte[] bytes, int offset, int length) {
    try (DataInputStream in =
        new DataInputStream(new ByteArrayInputStream(bytes, offset, length))) {
      SortedMap<String, Double> values = readNumbers(in);
      SortedMap<String, Double> parameters = readNumbers(in);
      long lastCommand = in.readLong();
      List<SavedMemory.Answer> answers = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        answers.add(
            new SavedMemory.Answer(
                in.readLong(), in.readLong(), new Outcome(in.readBoolean(), in.readUTF())));
      }
      return new SavedMemory(values, parameters, lastCommand, answers, in.readUTF());
    } catch (IOException malformed) {
      throw new IllegalArgumentException("Not a memory", malformed);
    }
  }

  private static void writeNumbers(DataOutputStream out, Map<String, Double> numbers)
      throws IOException {
    out.writeInt(numbers.size());
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      out.writeUTF(number.getKey());
      out.writeDouble(number.getValue());
    }
  }

  private static SortedMap<String, Double> readNumbers(DataInputStream in) throws IOException {
    SortedMap<String, Double> numbers = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      numbers.put(in.readUTF(), in.readDouble());
    }
    return numbers;
  }
}
