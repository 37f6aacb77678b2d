package dev.skein.fsw.memory;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.DurableFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * One computer's memory of one run, with a copy in each of several files. It blocks, so use it off
 * the executive thread.
 *
 * <pre>
 * "SKEINMEM" | version u32 | run id i64 | node u32 | save number i64 | the memory | CRC-32
 * </pre>
 */
@Internal
public final class MemoryFiles {
  private static final String ENDING = ".memory";
  private static final long MAGIC = 0x534B45494E4D454DL;
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 3 * Long.BYTES + 2 * Integer.BYTES;
  private static final int MAX_BYTES = 8 << 20;

  private record Copy(long saves, SavedMemory memory) {}

  private final List<Path> files;
  private final long runId;
  private final int node;
  private long saves;

  public MemoryFiles(List<Path> files, long runId, int node) {
    this.files = List.copyOf(files);
    this.runId = runId;
    this.node = node;
  }

  /**
   * A computer's file in its output folder, and one beside its parameter file. Both have its name,
   * since computers may share either.
   */
  public static List<Path> places(
      String computer, Optional<Path> folder, Optional<Path> parameters) {
    return Stream.concat(
            folder.map(own -> own.resolve(computer + ENDING)).stream(),
            parameters.map(file -> Path.of(file + "." + computer + ENDING)).stream())
        .toList();
  }

  /**
   * The newest sound copy of this run's. With none, a damaged file may have been it, and so gives a
   * {@link SavedMemory#damaged} memory.
   */
  public SavedMemory load(Consumer<String> warnings) {
    List<String> damage = new ArrayList<>();
    Copy newest = new Copy(0, SavedMemory.NONE);
    for (Path file : files.stream().filter(Files::exists).toList()) {
      try {
        Copy copy = read(file).orElse(newest);
        newest = copy.saves() > newest.saves() ? copy : newest;
      } catch (IOException | IllegalArgumentException unsound) {
        damage.add(file.getFileName() + " is damaged");
        warnings.accept(file + ": is damaged, or of a later Skein, and is not used");
      }
    }
    saves = newest.saves();
    if (saves == 0 && damage.isEmpty()) {
      warnings.accept(
          "The run is under way, and this computer has no memory of it; to keep one across a"
              + " restart, give the same --out or --parameters each time");
    }
    return saves == 0 ? SavedMemory.damaged(String.join(", ", damage)) : newest.memory();
  }

  /** Returns the files that could not be written, and throws if that is all of them. */
  public List<Path> save(SavedMemory memory) throws IOException {
    byte[] content = MemoryCodec.encode(memory);
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + content.length + Integer.BYTES);
    bytes.putLong(MAGIC).putInt(VERSION).putLong(runId).putInt(node).putLong(++saves).put(content);
    bytes.putInt(checksum(bytes.array()));
    List<Path> unwritten = new ArrayList<>();
    for (Path file : files) {
      try {
        DurableFile.replace(file, bytes.array());
      } catch (IOException e) {
        unwritten.add(file);
        if (unwritten.size() == files.size()) {
          throw new IOException(files.get(0).toString(), e);
        }
      }
    }
    return unwritten;
  }

  /** Empty if it is another run's, or another computer's. */
  private Optional<Copy> read(Path file) throws IOException {
    long size = Files.size(file);
    if (size < HEADER_BYTES + Integer.BYTES || size > MAX_BYTES) {
      throw new IOException("Not the size of a memory");
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    int end = bytes.limit() - Integer.BYTES;
    if (bytes.getLong() != MAGIC
        || bytes.getInt() != VERSION
        || bytes.getInt(end) != checksum(bytes.array())) {
      throw new IOException("Not a sound memory");
    }
    if (bytes.getLong() != runId || bytes.getInt() != node) {
      return Optional.empty();
    }
    return Optional.of(
        new Copy(
            bytes.getLong(), MemoryCodec.decode(bytes.array(), HEADER_BYTES, end - HEADER_BYTES)));
  }

  /** Of all but the last four bytes, which hold it. */
  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}
