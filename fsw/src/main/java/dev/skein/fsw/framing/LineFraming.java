package dev.skein.fsw.framing;

import java.nio.ByteOrder;

/**
 * Lines that end in LF or CR LF, as NMEA's do. A message is a line without its ending. A line that
 * is too long is skipped whole.
 */
public final class LineFraming extends Framing {
  private static final int ENDING_BYTES = 2;

  private final int longestLine;
  private int searched;
  private boolean skipping;

  /** For lines of up to so many bytes, not counting their endings. */
  public LineFraming(int longestLine) {
    super(longestLine + ENDING_BYTES, ByteOrder.BIG_ENDIAN);
    this.longestLine = longestLine;
  }

  @Override
  public void reset() {
    super.reset();
    searched = 0;
    skipping = false;
  }

  @Override
  protected int measure(byte[] bytes, int at, int available) {
    if (skipping) {
      skipping = bytes[at] != '\n';
      return NOISE;
    }
    while (searched < available && bytes[at + searched] != '\n') {
      searched++;
    }
    boolean ended = searched < available;
    if (!ended && available < longestLine + ENDING_BYTES) {
      return INCOMPLETE;
    }
    int length = searched + 1;
    searched = 0;
    skipping = !ended || contentLength(bytes, at, length) > longestLine;
    return skipping ? CORRUPT : length;
  }

  @Override
  protected int contentLength(byte[] bytes, int at, int length) {
    return length > 1 && bytes[at + length - 2] == '\r' ? length - 2 : length - 1;
  }
}
