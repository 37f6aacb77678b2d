package dev.skein.fsw.framing;

import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * Messages that begin with a sync word, say their length and end in a checksum. The reader is given
 * all of a message, from its sync word to its checksum.
 */
public final class SyncFraming extends Framing {
  /**
   * Where the parts of a message are. Offsets count from its first byte.
   *
   * @param sync the sync word, in hexadecimal
   * @param lengthBytes the size of the length, from 1 to 4; or 0 if it is always {@code uncounted}
   * @param uncounted how many of a message's bytes its length leaves out
   * @param checkedFrom the checksum covers the bytes from here up to itself
   * @param order of the length, the checksum and the message's own numbers
   */
  public record Layout(
      String sync,
      int lengthAt,
      int lengthBytes,
      int uncounted,
      Checksum checksum,
      int checkedFrom,
      ByteOrder order) {
    /** u-blox's UBX: sync word, class, id, length, payload and checksum. */
    public static final Layout UBX =
        new Layout("b562", 4, 2, 8, Checksum.FLETCHER_8, 2, ByteOrder.LITTLE_ENDIAN);

    public Layout {
      int syncBytes = HexFormat.of().parseHex(sync).length;
      if (syncBytes == 0 || lengthBytes < 0 || lengthBytes > Integer.BYTES) {
        throw new IllegalArgumentException("A layout needs a sync word, and 0 to 4 length bytes");
      }
      if ((lengthBytes > 0 && lengthAt < syncBytes) || uncounted < 0 || checkedFrom < 0) {
        throw new IllegalArgumentException(
            "A layout's length comes after its sync word, and no offset or count is negative");
      }
    }
  }

  private final Layout layout;
  private final byte[] sync;
  private final int headerBytes;
  private final int shortest;
  private final int longest;
  private final ByteOrder checksumOrder;

  /**
   * Keep {@code longest}, the size of the longest whole message, small: noise that looks like a
   * header holds up the messages behind it until that many bytes have come.
   */
  public SyncFraming(Layout layout, int longest) {
    super(longest, layout.order());
    this.layout = layout;
    this.longest = longest;
    sync = HexFormat.of().parseHex(layout.sync());
    headerBytes =
        layout.lengthBytes() == 0 ? sync.length : layout.lengthAt() + layout.lengthBytes();
    shortest = Math.max(headerBytes, layout.checkedFrom()) + layout.checksum().bytes();
    checksumOrder =
        layout.checksum() == Checksum.FLETCHER_8 ? ByteOrder.BIG_ENDIAN : layout.order();
    if (longest < shortest) {
      throw new IllegalArgumentException(
          "A message of this layout has at least " + shortest + " bytes, not " + longest);
    }
  }

  /** Writes the sync word, length and checksum into the first {@code length} bytes, to be sent. */
  public void seal(byte[] message, int length) {
    long counted = (long) length - layout.uncounted();
    if (length < shortest || (counted >> (8 * layout.lengthBytes())) != 0) {
      throw new IllegalArgumentException("No message of this layout has " + length + " bytes");
    }
    System.arraycopy(sync, 0, message, 0, sync.length);
    put(message, layout.lengthAt(), layout.lengthBytes(), layout.order(), counted);
    int checkAt = length - layout.checksum().bytes();
    long check = layout.checksum().of(message, layout.checkedFrom(), checkAt);
    put(message, checkAt, layout.checksum().bytes(), checksumOrder, check);
  }

  @Override
  protected int measure(byte[] bytes, int at, int available) {
    for (int i = 0; i < Math.min(available, sync.length); i++) {
      if (bytes[at + i] != sync[i]) {
        return NOISE;
      }
    }
    if (available < headerBytes) {
      return INCOMPLETE;
    }
    long length =
        layout.uncounted()
            + get(bytes, at + layout.lengthAt(), layout.lengthBytes(), layout.order());
    if (length < shortest || length > longest) {
      return CORRUPT;
    }
    if (available < length) {
      return INCOMPLETE;
    }
    Checksum checksum = layout.checksum();
    int checkAt = at + (int) length - checksum.bytes();
    return checksum.of(bytes, at + layout.checkedFrom(), checkAt)
            == get(bytes, checkAt, checksum.bytes(), checksumOrder)
        ? (int) length
        : CORRUPT;
  }

  private static long get(byte[] bytes, int at, int size, ByteOrder order) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (bytes[at + i] & 0xFFL) << shift(i, size, order);
    }
    return value;
  }

  private static void put(byte[] bytes, int at, int size, ByteOrder order, long value) {
    for (int i = 0; i < size; i++) {
      bytes[at + i] = (byte) (value >> shift(i, size, order));
    }
  }

  private static int shift(int index, int size, ByteOrder order) {
    return 8 * (order.equals(ByteOrder.BIG_ENDIAN) ? size - 1 - index : index);
  }
}
