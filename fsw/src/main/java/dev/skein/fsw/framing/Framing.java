package dev.skein.fsw.framing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Finds the messages in a stream of bytes, wherever the stream is cut, and skips what lies between
 * them. It allocates nothing once made.
 *
 * <pre>
 * while (framing.next(bytes)) {
 *   decode(framing.message());
 * }
 * </pre>
 */
public abstract class Framing {
  /** From {@link #measure}: the bytes so far may begin a message, and more are needed. */
  protected static final int INCOMPLETE = 0;

  /** From {@link #measure}: no message begins at this byte. */
  protected static final int NOISE = -1;

  /** From {@link #measure}: a message seemed to begin at this byte, and failed a check. */
  protected static final int CORRUPT = -2;

  private static final int MOST_BYTES = 1 << 20;

  private final int longest;
  private final byte[] held;
  private final ByteBuffer message;
  private final ByteOrder order;
  private int start;
  private int end;
  private long skippedBytes;
  private long corruptMessages;

  /**
   * For messages of up to {@code longest} bytes in all, at most 1 MiB, whose numbers are in this
   * order.
   */
  protected Framing(int longest, ByteOrder order) {
    if (longest < 1 || longest > MOST_BYTES) {
      throw new IllegalArgumentException(
          "A message's longest length is from 1 to " + MOST_BYTES + " bytes, not " + longest);
    }
    this.longest = longest;
    this.order = order;
    held = new byte[2 * longest];
    message = ByteBuffer.allocate(longest).limit(0);
  }

  /**
   * Takes bytes from the source until it has a whole message, and says whether it has. When it has
   * none the source is empty, and an unfinished message is kept for the next call.
   */
  public final boolean next(ByteBuffer source) {
    while (true) {
      int available = Math.min(end - start, longest);
      int length = available == 0 ? INCOMPLETE : measure(held, start, available);
      if (length > 0) {
        message.clear().order(order).put(held, start, contentLength(held, start, length)).flip();
        start += length;
        return true;
      }
      if (length < 0 || available == longest) {
        // One byte only: a true message may begin inside a false one.
        corruptMessages += length == NOISE ? 0 : 1;
        skippedBytes++;
        start++;
      } else if (!refill(source)) {
        return false;
      }
    }
  }

  /** The last message found, from index 0 to the limit. It is good until the next is found. */
  public final ByteBuffer message() {
    return message;
  }

  /** How many bytes have been part of no message. */
  public final long skippedBytes() {
    return skippedBytes;
  }

  /** How many messages have had a wrong checksum or an impossible length. */
  public final long corruptMessages() {
    return corruptMessages;
  }

  /** Forgets an unfinished message, as when the device has been unplugged. */
  public void reset() {
    skippedBytes += end - start;
    start = end;
  }

  /**
   * The length of the whole, sound message that begins at {@code at}, or else {@link #INCOMPLETE},
   * {@link #NOISE} or {@link #CORRUPT}. It may look at {@code available} bytes, at least one.
   */
  protected abstract int measure(byte[] bytes, int at, int available);

  /** How much of a message's start to give to the reader. By default, all of it. */
  protected int contentLength(byte[] bytes, int at, int length) {
    return length;
  }

  private boolean refill(ByteBuffer source) {
    if (end == held.length) {
      System.arraycopy(held, start, held, 0, end - start);
      end -= start;
      start = 0;
    }
    int count = Math.min(source.remaining(), held.length - end);
    source.get(held, end, count);
    end += count;
    return count > 0;
  }
}
