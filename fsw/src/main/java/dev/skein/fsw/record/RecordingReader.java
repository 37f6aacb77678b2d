package dev.skein.fsw.record;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.settings.SettingsException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a recording's frames in order, in constant memory: each cycle's input, then its output. It
 * gives every whole record before a cut or damage, and then says which it met.
 */
public final class RecordingReader implements Closeable {
  /** Why there are no more frames. */
  public enum Ending {
    /** The recorder was closed in good order. */
    COMPLETE,
    /** The file stops short, as after a kill, a full disk or a power cut. */
    CUT,
    /** A record fails its checks, or is out of place. */
    DAMAGED
  }

  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final RecordFormat format = new RecordFormat();
  private final ByteBuffer prefix = ByteBuffer.allocate(RecordFormat.PREFIX_BYTES);
  private final RecordingHeader header;
  private byte[] payload = new byte[BUFFER_BYTES];
  private int length;
  private long records;
  private long goodBytes = RecordFormat.PREAMBLE_BYTES;
  private @Nullable Ending ending;

  /** Reads the header, or refuses the stream under the name given. */
  public RecordingReader(InputStream source, String name) throws IOException {
    in = new BufferedInputStream(source, BUFFER_BYTES);
    int version = readPreamble(name);
    Optional<RecordingHeader> decoded =
        read() && prefix.get(0) == RecordFormat.HEADER
            ? HeaderCodec.decode(ByteBuffer.wrap(payload, 0, length), version, name)
            : Optional.empty();
    String fault = ending == Ending.CUT ? "is cut short inside" : "is damaged in";
    header =
        decoded.orElseThrow(
            () -> new SettingsException(name + ": " + fault + " its header; nothing can be read"));
  }

  /** Opens a file, or refuses it with a {@link SettingsException}. */
  public static RecordingReader open(Path file) throws IOException {
    if (Files.isDirectory(file) || !Files.isReadable(file)) {
      String fault = Files.exists(file) ? "is not a readable file" : "does not exist";
      throw new SettingsException(file + ": " + fault + "; name a .skr file from a run's folder");
    }
    InputStream source = Files.newInputStream(file);
    try {
      return new RecordingReader(source, file.toString());
    } catch (IOException | SettingsException e) {
      source.close();
      throw e;
    }
  }

  public RecordingHeader header() {
    return header;
  }

  /** Reads the next frame, and says whether there was one. */
  public boolean next(Frame into) throws IOException {
    if (ending != null || !read()) {
      return false;
    }
    if (prefix.get(0) == RecordFormat.END) {
      return end(in.read() < 0 ? Ending.COMPLETE : Ending.DAMAGED);
    }
    // Record 0 is the header, so each input has an odd number and its output the next.
    int expectedType = records % 2 == 0 ? Frame.INPUT : Frame.OUTPUT;
    boolean inPlace =
        prefix.get(0) == RecordFormat.FRAME
            && into.load(payload, 0, length) == Frame.Status.VALID
            && into.type() == expectedType;
    return inPlace || end(Ending.DAMAGED);
  }

  /** Known once {@link #next} has returned false. */
  public Ending ending() {
    return Objects.requireNonNull(ending, "There are frames still to read");
  }

  /** The size of the part of the file whose records have passed their checks. */
  public long goodBytes() {
    return goodBytes;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int readPreamble(String name) throws IOException {
    ByteBuffer preamble = ByteBuffer.wrap(in.readNBytes(RecordFormat.PREAMBLE_BYTES));
    if (preamble.limit() < RecordFormat.PREAMBLE_BYTES
        || preamble.getLong() != RecordFormat.MAGIC) {
      throw new SettingsException(
          name + ": is not a Skein recording; name a .skr file from fly or run --record");
    }
    int version = preamble.getInt();
    if (version < RecordFormat.VERSION || version > RecordFormat.VERSION_WITH_MEMORY) {
      throw new SettingsException(
          "%s: is a recording of version %s, and this Skein reads up to version %s; use the one that made it"
              .formatted(
                  name, Integer.toUnsignedString(version), RecordFormat.VERSION_WITH_MEMORY));
    }
    return version;
  }

  private boolean read() throws IOException {
    if (in.readNBytes(prefix.array(), 0, prefix.capacity()) < prefix.capacity()) {
      return end(Ending.CUT);
    }
    length = prefix.getInt(1);
    if (prefix.getInt(1 + Integer.BYTES) != format.prefixCheck(records, prefix.get(0), length)
        || length < 0
        || length > RecordFormat.LARGEST_PAYLOAD_BYTES) {
      return failedCheck(prefix.get(prefix.capacity() - 1));
    }
    int withChecksum = length + Integer.BYTES;
    if (!fill(withChecksum)) {
      return end(Ending.CUT);
    }
    if (ByteBuffer.wrap(payload).getInt(length) != format.checksum(payload, length)) {
      return failedCheck(payload[withChecksum - 1]);
    }
    records++;
    goodBytes += prefix.capacity() + withChecksum;
    return true;
  }

  /** The buffer grows only as bytes really come, whatever length a record claims. */
  private boolean fill(int count) throws IOException {
    for (int filled = 0; filled < count; ) {
      if (filled == payload.length) {
        payload = Arrays.copyOf(payload, 2 * filled);
      }
      int got = in.read(payload, filled, Math.min(count, payload.length) - filled);
      if (got < 0) {
        return false;
      }
      filled += got;
    }
    return true;
  }

  /** After a power cut, a file system can leave zeros where the last writes should have been. */
  private boolean failedCheck(byte lastRead) throws IOException {
    int next = Byte.toUnsignedInt(lastRead);
    while (next == 0) {
      next = in.read();
    }
    return end(next < 0 ? Ending.CUT : Ending.DAMAGED);
  }

  private boolean end(Ending reason) {
    ending = reason;
    return false;
  }
}
