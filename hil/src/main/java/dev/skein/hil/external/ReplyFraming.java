package dev.skein.hil.external;

import dev.skein.fsw.framing.CcsdsFraming;
import dev.skein.fsw.framing.Framing;
import dev.skein.fsw.packet.Frame;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * Finds a device's frames in a stream. A frame does not say its length: it ends at the first
 * boundary between packets that is followed by the CRC of all before it.
 */
final class ReplyFraming extends Framing {
  /** Less than the next frame's mark, when a damaged frame has that read as a packet's length. */
  static final int LONGEST = 16_384;

  private static final byte[] START = {'S', 'K', Frame.VERSION, Frame.OUTPUT};
  private static final int HEADER_BYTES = 22;

  private final CRC32 crc = new CRC32();

  ReplyFraming() {
    super(LONGEST, ByteOrder.BIG_ENDIAN);
  }

  @Override
  protected int measure(byte[] bytes, int at, int available) {
    for (int i = 0; i < Math.min(available, START.length); i++) {
      if (bytes[at + i] != START[i]) {
        return NOISE;
      }
    }
    crc.reset();
    int summed = 0;
    for (int end = HEADER_BYTES; end + Integer.BYTES <= available; ) {
      crc.update(bytes, at + summed, end - summed);
      summed = end;
      if ((u16(bytes, at + end) << 16 | u16(bytes, at + end + 2)) == (int) crc.getValue()) {
        return end + Integer.BYTES;
      }
      if (end + CcsdsFraming.HEADER_BYTES > available) {
        break;
      }
      end += CcsdsFraming.HEADER_BYTES + u16(bytes, at + end + 4) + 1;
      if (end > LONGEST) {
        return CORRUPT;
      }
    }
    return INCOMPLETE;
  }

  private static int u16(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
  }
}
