package dev.skein.fsw.framing;

import java.nio.ByteOrder;

/**
 * Unsegmented CCSDS space packets, end to end. The reader is given all of a packet. They have no
 * sync word, so only what is expected of a header, and a CRC if there is one, tells them from
 * noise.
 */
public final class CcsdsFraming extends Framing {
  /** The size of the primary header, after which the data begins. */
  public static final int HEADER_BYTES = 6;

  /** Which packets a device sends. The narrower it is, the less noise passes for a packet. */
  @FunctionalInterface
  public interface Expected {
    /** {@code dataBytes} counts all that follows the primary header, with any CRC. */
    boolean test(int apid, int dataBytes);
  }

  private static final int VERSION_BITS = 0xE0;
  private static final int UNSEGMENTED = 0xC0;
  private static final int APID_MASK = 0x7FF;

  private final Expected expected;
  private final int longest;
  private final Checksum checksum;

  private CcsdsFraming(int longest, Expected expected, Checksum checksum) {
    super(longest, ByteOrder.BIG_ENDIAN);
    this.expected = expected;
    this.longest = longest;
    this.checksum = checksum;
  }

  /** Of up to {@code longest} bytes in all. Damage to a packet's data goes unseen. */
  public static CcsdsFraming plain(int longest, Expected expected) {
    return new CcsdsFraming(longest, expected, Checksum.NONE);
  }

  /** Each ends in a {@link Checksum#CRC_16_CCITT} of all its other bytes. */
  public static CcsdsFraming withCrc(int longest, Expected expected) {
    return new CcsdsFraming(longest, expected, Checksum.CRC_16_CCITT);
  }

  /** Of the last packet found. */
  public int apid() {
    return message().getShort(0) & APID_MASK;
  }

  @Override
  protected int measure(byte[] bytes, int at, int available) {
    if ((bytes[at] & VERSION_BITS) != 0) {
      return NOISE;
    }
    if (available < HEADER_BYTES) {
      return INCOMPLETE;
    }
    int dataBytes = u16(bytes, at + 4) + 1;
    int length = HEADER_BYTES + dataBytes;
    if ((bytes[at + 2] & UNSEGMENTED) != UNSEGMENTED
        || length > longest
        || dataBytes < checksum.bytes()
        || !expected.test(u16(bytes, at) & APID_MASK, dataBytes)) {
      return NOISE;
    }
    if (available < length) {
      return INCOMPLETE;
    }
    // This CRC of a message that ends in its own CRC is zero.
    return checksum.of(bytes, at, at + length) == 0 ? length : CORRUPT;
  }

  private static int u16(byte[] bytes, int at) {
    return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
  }
}
