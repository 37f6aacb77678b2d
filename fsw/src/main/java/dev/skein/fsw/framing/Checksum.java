package dev.skein.fsw.framing;

/** The check at the end of a message. */
public enum Checksum {
  NONE(0),
  /** The sum of the bytes, modulo 256. */
  SUM_8(1),
  XOR_8(1),
  /** UBX's two running sums, each modulo 256. The first is sent first, whatever the byte order. */
  FLETCHER_8(2),
  /** CCSDS's packet error control: polynomial 0x1021, from 0xFFFF, not reflected. */
  CRC_16_CCITT(2),
  /** As zlib computes it. */
  CRC_32(4);

  private final int bytes;

  Checksum(int bytes) {
    this.bytes = bytes;
  }

  /** How many bytes it takes in a message. */
  public int bytes() {
    return bytes;
  }

  /** Its value for the bytes from {@code from} up to {@code to}. */
  public long of(byte[] data, int from, int to) {
    int state = this == CRC_16_CCITT || this == CRC_32 ? -1 : 0;
    for (int i = from; i < to; i++) {
      state = add(state, data[i] & 0xFF);
    }
    return (this == CRC_32 ? ~state : state) & ((1L << (8 * bytes)) - 1);
  }

  private int add(int state, int next) {
    return switch (this) {
      case NONE, SUM_8 -> state + next;
      case XOR_8 -> state ^ next;
      case FLETCHER_8 -> {
        int first = ((state >> 8) + next) & 0xFF;
        yield (first << 8) | ((state + first) & 0xFF);
      }
      case CRC_16_CCITT -> {
        int crc = state ^ (next << 8);
        for (int bit = 0; bit < 8; bit++) {
          crc = (crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021);
        }
        yield crc;
      }
      case CRC_32 -> {
        int crc = state ^ next;
        for (int bit = 0; bit < 8; bit++) {
          crc = (crc >>> 1) ^ ((crc & 1) == 0 ? 0 : 0xEDB88320);
        }
        yield crc;
      }
    };
  }
}
