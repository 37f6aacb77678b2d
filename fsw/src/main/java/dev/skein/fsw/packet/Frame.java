package dev.skein.fsw.packet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * One message on a link, in a reusable buffer: a header, CCSDS space packets, and a CRC-32.
 *
 * <pre>
 * "SK" | version u8 | type u8 | node u16 | run id i64 | cycle i64 | packets ... | CRC-32
 * </pre>
 *
 * <p>The buffer grows to the largest frame that it has held, and then never allocates.
 */
public final class Frame {
  public static final int VERSION = 1;
  public static final int MAX_BYTES = 1 << 20;

  /** The type of a frame that a computer takes in. */
  public static final int INPUT = 0;

  /** The type of a frame that a computer puts out. */
  public static final int OUTPUT = 1;

  static final int HEADER_BYTES = 22;
  static final int CRC_BYTES = 4;
  static final int PACKET_HEADER_BYTES = 6;

  private static final short MAGIC = ('S' << 8) | 'K';
  private static final int VERSION_AT = 2;
  private static final int TYPE_AT = 3;
  private static final int NODE_AT = 4;
  private static final int RUN_AT = 6;
  private static final int CYCLE_AT = 14;

  /** What {@link #load} found. */
  public enum Status {
    VALID,
    /** Too short, too long, or without the mark of a frame. */
    NOT_A_FRAME,
    /** A wrong CRC, or packets that do not fill the frame. */
    CORRUPT,
    OTHER_VERSION
  }

  private final CRC32 crc = new CRC32();
  private byte[] bytes;
  private ByteBuffer buffer;
  private int length;

  /** A frame with no packets. */
  public Frame() {
    this(8192);
  }

  Frame(int capacity) {
    bytes = new byte[Math.max(capacity, HEADER_BYTES + CRC_BYTES)];
    buffer = ByteBuffer.wrap(bytes);
    clear(INPUT, 0, 0, 0);
  }

  /** Becomes a whole frame with this header and no packets. */
  public void clear(int type, int node, long runId, long cycle) {
    putHeader(type, node, runId, cycle);
    seal(HEADER_BYTES);
  }

  /** Checks and copies bytes from outside. Unless they are valid, this frame is left empty. */
  public Status load(byte[] source, int offset, int count) {
    Status status = Status.NOT_A_FRAME;
    if (count >= HEADER_BYTES + CRC_BYTES && count <= MAX_BYTES) {
      reserve(count);
      System.arraycopy(source, offset, bytes, 0, count);
      length = count;
      status = check();
    }
    if (status != Status.VALID) {
      clear(INPUT, 0, 0, 0);
    }
    return status;
  }

  public void copyFrom(Frame other) {
    reserve(other.length);
    System.arraycopy(other.bytes, 0, bytes, 0, other.length);
    length = other.length;
  }

  public int type() {
    return bytes[TYPE_AT] & 0xFF;
  }

  /** The number of the computer that this frame is for, or from. */
  public int node() {
    return buffer.getShort(NODE_AT) & 0xFFFF;
  }

  public long runId() {
    return buffer.getLong(RUN_AT);
  }

  public long cycle() {
    return buffer.getLong(CYCLE_AT);
  }

  /** The buffer itself, whose first {@link #length} bytes are the frame. Read it only. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, length);
  }

  private Status check() {
    int end = length - CRC_BYTES;
    if (buffer.getShort(0) != MAGIC) {
      return Status.NOT_A_FRAME;
    }
    if (buffer.getInt(end) != checksum(end)) {
      return Status.CORRUPT;
    }
    if (bytes[VERSION_AT] != VERSION) {
      return Status.OTHER_VERSION;
    }
    int at = HEADER_BYTES;
    while (at + PACKET_HEADER_BYTES < end && (bytes[at] & 0xE0) == 0) {
      at += packetLength(at);
    }
    return at == end ? Status.VALID : Status.CORRUPT;
  }

  /** CCSDS 133.0-B counts the bytes of a packet's data, less one. */
  int packetLength(int at) {
    return PACKET_HEADER_BYTES + (buffer.getShort(at + 4) & 0xFFFF) + 1;
  }

  void putHeader(int type, int node, long runId, long cycle) {
    buffer.putShort(0, MAGIC).put(VERSION_AT, (byte) VERSION).put(TYPE_AT, (byte) type);
    buffer.putShort(NODE_AT, (short) node).putLong(RUN_AT, runId).putLong(CYCLE_AT, cycle);
  }

  void seal(int end) {
    length = end + CRC_BYTES;
    reserve(length);
    buffer.putInt(end, checksum(end));
  }

  private int checksum(int end) {
    crc.reset();
    crc.update(bytes, 0, end);
    return (int) crc.getValue();
  }

  ByteBuffer buffer() {
    return buffer;
  }

  /** Makes room for so many bytes in all, and returns how many there is room for. */
  int reserve(int needed) {
    if (needed > bytes.length) {
      if (needed > MAX_BYTES) {
        throw new IllegalStateException("A frame holds at most " + MAX_BYTES + " bytes");
      }
      bytes = Arrays.copyOf(bytes, Math.min(MAX_BYTES, 2 * needed));
      buffer = ByteBuffer.wrap(bytes);
    }
    return bytes.length;
  }
}
