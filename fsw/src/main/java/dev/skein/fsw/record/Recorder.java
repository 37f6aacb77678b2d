package dev.skein.fsw.record;

import dev.skein.fsw.link.FrameQueue;
import dev.skein.fsw.packet.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Records frames from a thread of its own, so that the executive only copies bytes. What has been
 * added reaches the operating system within about 10 ms, and so outlives a killed process.
 */
public final class Recorder implements Consumer<Frame>, AutoCloseable {
  /** What to do when the disk has fallen a whole queue behind. */
  public enum WhenBehind {
    /** For lockstep, which has no deadline. */
    WAIT,
    /** For real time. The recording ends there, since nothing after a gap could be replayed. */
    STOP
  }

  /** Room for any frame, and for thousands of usual ones if the disk stalls. */
  private static final int REAL_TIME_QUEUE_BYTES = 2 * Frame.MAX_BYTES + 64;

  /** One process may have hundreds of these. A frame too long for it is written by the caller. */
  private static final int LOCKSTEP_QUEUE_BYTES = 1 << 18;

  private static final long BATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final FrameQueue queue;
  private final RecordingWriter writer;
  private final WhenBehind whenBehind;
  private final Thread scribe = new Thread(this::write, "skein-recorder");
  private final AtomicLong lost = new AtomicLong();
  private volatile @Nullable String failure;
  private volatile boolean closing;

  /** Writes the header at once. The stream is closed with the recorder. */
  public Recorder(OutputStream destination, RecordingHeader header, WhenBehind whenBehind)
      throws IOException {
    this.whenBehind = whenBehind;
    queue =
        new FrameQueue(
            whenBehind == WhenBehind.WAIT ? LOCKSTEP_QUEUE_BYTES : REAL_TIME_QUEUE_BYTES);
    writer = new RecordingWriter(destination, header);
    scribe.setDaemon(true);
    scribe.start();
  }

  /** Adds a frame. One thread calls it, and it does not allocate. */
  @Override
  public void accept(Frame frame) {
    while (failure == null && !closing) {
      if (queue.offer(frame, 0)) {
        return;
      }
      if (whenBehind == WhenBehind.STOP) {
        failure = "the disk could not keep up";
      } else if (queue.isEmpty() && writeDirectly(frame)) {
        return;
      } else {
        LockSupport.unpark(scribe);
        LockSupport.parkNanos(BATCH_NANOS / 10);
      }
    }
    lost.incrementAndGet();
  }

  /** Why the recording stopped early, if it did. What came before can still be replayed. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** How many frames have been turned away since it stopped. */
  public long lostFrames() {
    return lost.get();
  }

  /** Writes what is queued, and ends the file. Any thread may call it, more than once. */
  @Override
  public void close() {
    closing = true;
    LockSupport.unpark(scribe);
    try {
      scribe.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The scribe takes a frame and writes it under the same lock, so none can be overtaken. */
  private boolean writeDirectly(Frame frame) {
    synchronized (writer) {
      if (closing) {
        return false;
      }
      try {
        writer.add(frame);
        return true;
      } catch (IOException e) {
        failure = String.valueOf(e.getMessage());
        return false;
      }
    }
  }

  private void write() {
    Frame frame = new Frame();
    try (writer) {
      boolean last;
      do {
        LockSupport.parkNanos(BATCH_NANOS);
        last = closing;
        synchronized (writer) {
          while (queue.poll(frame, 0)) {
            writer.add(frame);
          }
          if (last && failure == null) {
            writer.end();
          }
          writer.flush();
        }
      } while (!last);
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    }
  }
}
