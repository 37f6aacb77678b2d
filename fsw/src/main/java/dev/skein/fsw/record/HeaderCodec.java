package dev.skein.fsw.record;

import dev.skein.fsw.memory.MemoryCodec;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Field;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A header's bytes. Counts are 32 bits, and text is a count of bytes and then UTF-8. */
final class HeaderCodec {
  private static final int SCALAR = 0;
  private static final int SEQUENCE = 1;
  private static final int MAPPING = 2;
  private static final int DEEPEST = 100;

  private HeaderCodec() {}

  static int version(RecordingHeader header) {
    return header.memory().equals(SavedMemory.NONE)
        ? RecordFormat.VERSION
        : RecordFormat.VERSION_WITH_MEMORY;
  }

  static byte[] encode(RecordingHeader header) {
    return new Encoder().header(header);
  }

  /** Empty if the bytes are not a header. Settings are placed in {@code source}. */
  static Optional<RecordingHeader> decode(ByteBuffer bytes, int version, String source) {
    try {
      return Optional.of(new Decoder(bytes).header(new Place(source, 0, ""), version));
    } catch (BufferUnderflowException | IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  private static final class Encoder {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    byte[] header(RecordingHeader header) {
      text(header.title());
      text(header.computer());
      integer(header.node());
      node(header.configuration());
      each(header.parameters().values().entrySet(), this::parameter);
      text(header.parameters().damage());
      each(header.packets(), this::layout);
      if (version(header) == RecordFormat.VERSION_WITH_MEMORY) {
        out.writeBytes(MemoryCodec.encode(header.memory()));
      }
      return out.toByteArray();
    }

    private void node(Node node) {
      if (node instanceof Node.Scalar scalar) {
        out.write(SCALAR);
        text(scalar.text());
      } else if (node instanceof Node.Sequence sequence) {
        out.write(SEQUENCE);
        each(sequence.items(), this::node);
      } else if (node instanceof Node.Mapping mapping) {
        out.write(MAPPING);
        each(mapping.entries().entrySet(), this::entry);
      }
    }

    private void entry(Map.Entry<String, Node> entry) {
      text(entry.getKey());
      node(entry.getValue());
    }

    private void parameter(Map.Entry<String, Double> parameter) {
      text(parameter.getKey());
      out.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(parameter.getValue()).array());
    }

    private void layout(PacketLayout layout) {
      integer(layout.apid());
      text(layout.name());
      each(layout.fields(), this::field);
    }

    private void field(Field field) {
      text(field.name());
      text(field.encoding().name());
      text(field.unit());
    }

    private <T> void each(Collection<T> items, Consumer<T> write) {
      integer(items.size());
      items.forEach(write);
    }

    private void text(String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      integer(bytes.length);
      out.writeBytes(bytes);
    }

    private void integer(int value) {
      out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }
  }

  private record Decoder(ByteBuffer in) {
    RecordingHeader header(Place root, int version) {
      return new RecordingHeader(
          text(),
          text(),
          in.getInt(),
          node(root, 0),
          parameters(),
          each(() -> layout()),
          version == RecordFormat.VERSION
              ? SavedMemory.NONE
              : MemoryCodec.decode(in.array(), in.arrayOffset() + in.position(), in.remaining()));
    }

    private Node node(Place place, int depth) {
      if (depth > DEEPEST) {
        throw new IllegalArgumentException("Settings nested too deeply");
      }
      return switch (in.get()) {
        case SCALAR -> new Node.Scalar(text(), place);
        case SEQUENCE -> new Node.Sequence(each(() -> node(place, depth + 1)), place);
        case MAPPING -> mapping(place, depth);
        default -> throw new IllegalArgumentException("An unknown kind of setting");
      };
    }

    private Node mapping(Place place, int depth) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (int left = count(); left > 0; left--) {
        String key = text();
        // Whole paths would let a crafted file take memory by the square of its size.
        entries.put(key, node(new Place(place.source(), 0, key), depth + 1));
      }
      return new Node.Mapping(entries, place);
    }

    private SavedParameters parameters() {
      SortedMap<String, Double> values = new TreeMap<>();
      for (int left = count(); left > 0; left--) {
        values.put(text(), in.getDouble());
      }
      return new SavedParameters(values, text());
    }

    private PacketLayout layout() {
      return new PacketLayout(
          in.getInt(),
          text(),
          each(() -> new Field(text(), Field.Encoding.valueOf(text()), text(), "")));
    }

    private <T> List<T> each(Supplier<T> read) {
      List<T> items = new ArrayList<>();
      for (int left = count(); left > 0; left--) {
        items.add(read.get());
      }
      return items;
    }

    private String text() {
      byte[] bytes = new byte[count()];
      in.get(bytes);
      return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Nothing counted takes less than a byte, so no count can exceed the bytes that are left. */
    private int count() {
      int count = in.getInt();
      if (count < 0 || count > in.remaining()) {
        throw new BufferUnderflowException();
      }
      return count;
    }
  }
}
