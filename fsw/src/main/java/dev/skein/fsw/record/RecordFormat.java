package dev.skein.fsw.record;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The envelope of a recording, all big-endian.
 *
 * <pre>
 * file:   "SKEINREC" | version u32 | header record | frame records ... | end record
 * record: kind u8 | length u32 | check u32 | payload | CRC-32 of the payload
 * </pre>
 *
 * <p>The check covers the record's number in the file, its kind and its length. So a lost or moved
 * record is noticed, and a damaged length is never mistaken for a file that was cut short.
 */
final class RecordFormat {
  static final long MAGIC = 0x534B45494E524543L;
  static final int VERSION = 1;

  /** Its header ends with a memory. A recording that needs none stays readable as version 1. */
  static final int VERSION_WITH_MEMORY = 2;

  static final int PREAMBLE_BYTES = Long.BYTES + Integer.BYTES;
  static final int PREFIX_BYTES = 1 + 2 * Integer.BYTES;
  static final int LARGEST_PAYLOAD_BYTES = 8 << 20;

  static final byte HEADER = 'H';
  static final byte FRAME = 'F';
  static final byte END = 'E';

  private final CRC32 crc = new CRC32();
  private final ByteBuffer checked = ByteBuffer.allocate(Long.BYTES + 1 + Integer.BYTES);

  int prefixCheck(long number, byte kind, int length) {
    checked.clear().putLong(number).put(kind).putInt(length);
    return checksum(checked.array(), checked.capacity());
  }

  int checksum(byte[] bytes, int length) {
    crc.reset();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
