package dev.skein.fsw.port;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A bounded queue of pieces of bytes, from one thread to another, with no lock or allocation. */
final class ByteQueue {
  static final int LONGEST_PIECE = 0xFFFF;
  private static final int PREFIX_BYTES = 2;

  private final byte[] ring;
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong taken = new AtomicLong();
  private volatile @Nullable Thread waiter;
  private int leftOfPiece;

  ByteQueue(int capacity) {
    ring = new byte[capacity];
  }

  /** Adds the whole piece, or says that there is no room for it. */
  boolean offer(byte[] bytes, int offset, int count) {
    long at = written.get();
    if (count > LONGEST_PIECE || at + PREFIX_BYTES + count - taken.get() > ring.length) {
      return false;
    }
    if (count > 0) {
      ring[index(at)] = (byte) (count >> 8);
      ring[index(at + 1)] = (byte) count;
      int start = index(at + PREFIX_BYTES);
      int first = Math.min(count, ring.length - start);
      System.arraycopy(bytes, offset, ring, start, first);
      System.arraycopy(bytes, offset + first, ring, 0, count - first);
      written.set(at + PREFIX_BYTES + count);
      LockSupport.unpark(waiter);
    }
    return true;
  }

  /** Takes the oldest piece, or as much of it as fits, and returns its length: 0 for none. */
  int poll(byte[] into, int offset, int most) {
    long at = taken.get();
    if (at == written.get()) {
      return 0;
    }
    if (leftOfPiece == 0) {
      leftOfPiece = ((ring[index(at)] & 0xFF) << 8) | (ring[index(at + 1)] & 0xFF);
      at += PREFIX_BYTES;
    }
    int count = Math.min(most, leftOfPiece);
    int first = Math.min(count, ring.length - index(at));
    System.arraycopy(ring, index(at), into, offset, first);
    System.arraycopy(ring, 0, into, offset + first, count - first);
    leftOfPiece -= count;
    taken.set(at + count);
    return count;
  }

  /** Waits until there is something to take, the time is up or the thread is interrupted. */
  void await(long timeoutNanos) {
    Thread self = Thread.currentThread();
    long end = System.nanoTime() + timeoutNanos;
    waiter = self;
    for (long left = timeoutNanos;
        left > 0 && isEmpty() && !self.isInterrupted();
        left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
    waiter = null;
  }

  boolean isEmpty() {
    return taken.get() == written.get();
  }

  private int index(long position) {
    return (int) (position % ring.length);
  }
}
