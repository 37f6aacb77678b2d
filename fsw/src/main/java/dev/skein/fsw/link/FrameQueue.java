package dev.skein.fsw.link;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.time.Clock;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A bounded queue of frames from one thread to one other, in a ring of bytes that is made once.
 * Each frame travels with a time stamp. Neither side locks or allocates.
 */
public final class FrameQueue {
  /** An entry is its length, its stamp and its bytes, padded to a multiple of this size. */
  private static final int ENTRY_HEADER_BYTES = 16;

  private static final int STAMP_AT = 8;

  /** In place of a length: the next entry is at the start of the ring. */
  private static final int WRAPPED = -1;

  private final ByteBuffer ring;
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong read = new AtomicLong();
  private volatile @Nullable Thread waiter;
  private long stamp;

  /** An empty queue has room for any frame of up to half its capacity, less 16 bytes. */
  public FrameQueue(int capacityBytes) {
    ring = ByteBuffer.allocate(entryBytes(capacityBytes) - ENTRY_HEADER_BYTES);
  }

  /** Adds a copy of a frame, unless there is no room for it. */
  public boolean offer(Frame frame, long timeStamp) {
    long tail = written.get();
    int size = entryBytes(frame.length());
    int untilEnd = ring.capacity() - offset(tail);
    int skipped = size > untilEnd ? untilEnd : 0;
    if (tail + skipped + size - read.get() > ring.capacity()) {
      return false;
    }
    if (skipped > 0) {
      ring.putInt(offset(tail), WRAPPED);
    }
    int at = offset(tail + skipped);
    ring.putInt(at, frame.length()).putLong(at + STAMP_AT, timeStamp);
    System.arraycopy(frame.bytes(), 0, ring.array(), at + ENTRY_HEADER_BYTES, frame.length());
    written.set(tail + skipped + size);
    LockSupport.unpark(waiter);
    return true;
  }

  /** Takes the oldest frame, waiting at most so long for one. An interrupt ends the wait. */
  public boolean poll(Frame into, long timeoutNanos) {
    if (isEmpty() && (timeoutNanos <= 0 || !await(timeoutNanos))) {
      return false;
    }
    long head = read.get();
    if (ring.getInt(offset(head)) == WRAPPED) {
      head += ring.capacity() - offset(head);
    }
    int at = offset(head);
    int length = ring.getInt(at);
    stamp = ring.getLong(at + STAMP_AT);
    into.load(ring.array(), at + ENTRY_HEADER_BYTES, length);
    read.set(head + entryBytes(length));
    return true;
  }

  /** The stamp of the frame last taken. */
  public long stamp() {
    return stamp;
  }

  public boolean isEmpty() {
    return read.get() == written.get();
  }

  private boolean await(long timeoutNanos) {
    Thread self = Thread.currentThread();
    long deadline = Clock.SYSTEM.nanos() + timeoutNanos;
    waiter = self;
    for (long left = timeoutNanos;
        left > 0 && isEmpty() && !self.isInterrupted();
        left = deadline - Clock.SYSTEM.nanos()) {
      LockSupport.parkNanos(left);
    }
    waiter = null;
    return !isEmpty();
  }

  private int offset(long position) {
    return (int) (position % ring.capacity());
  }

  private static int entryBytes(int frameBytes) {
    return (frameBytes + 2 * ENTRY_HEADER_BYTES - 1) & -ENTRY_HEADER_BYTES;
  }
}
