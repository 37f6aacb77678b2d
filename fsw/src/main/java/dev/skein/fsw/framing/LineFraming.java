package dev.skein.fsw.framing;

import java.nio.ByteOrder;

/**
 * Lines that end in LF or CR LF, as NMEA's do. A message is a line without its ending. A line that
 * is too long is skipped whole.
 */
public final class LineFraming extends Framing {
  private static final int ENDING_BYTES = 2;
  private static final int ANY_START = -1;

  private final int longestLine;
  private final int start;
  private int searched;
  private boolean skipping;

  /** For lines of up to so many bytes, not counting their endings. */
  public LineFraming(int longestLine) {
    this(longestLine, ANY_START);
  }

  private LineFraming(int longestLine, int start) {
    super(longestLine + ENDING_BYTES, ByteOrder.BIG_ENDIAN);
    this.longestLine = longestLine;
    this.start = start;
  }

  /**
   * For lines that begin with a mark and hold no other, as NMEA's {@code $}. They are found even
   * among binary messages. The mark is part of the line.
   */
  public static LineFraming startingWith(char mark, int longestLine) {
    return new LineFraming(longestLine, mark & 0xFF);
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
    if (start != ANY_START && (bytes[at] & 0xFF) != start) {
      return NOISE;
    }
    while (searched < available && bytes[at + searched] != '\n') {
      if (searched > 0 && (bytes[at + searched] & 0xFF) == start) {
        searched = 0;
        return NOISE;
      }
      searched++;
    }
    boolean ended = searched < available;
    if (!ended && available < longestLine + ENDING_BYTES) {
      return INCOMPLETE;
    }
    int length = searched + 1;
    searched = 0;
    boolean tooLong = !ended || contentLength(bytes, at, length) > longestLine;
    skipping = tooLong && start == ANY_START;
    return tooLong ? CORRUPT : length;
  }

  @Override
  protected int contentLength(byte[] bytes, int at, int length) {
    return length > 1 && bytes[at + length - 2] == '\r' ? length - 2 : length - 1;
  }
}
