package dev.skein.fsw.component;

import org.jspecify.annotations.Nullable;

/** A queued input: {@code for (T m = port.poll(); m != null; m = port.poll()) ...}. */
public final class QueuedInput<T> extends Port {
  @Nullable QueuedOutput<T> source;
  private long read;
  private long dropped;

  QueuedInput(Declarations owner, String name) {
    super(owner, name);
  }

  /** The oldest unread message, good until this step ends, or null if there is none. */
  public @Nullable T poll() {
    if (source == null || read >= source.written) {
      return null;
    }
    long lost = source.oldest() - read;
    if (lost > 0) {
      read += lost;
      dropped += lost;
      owner.context.health.overflow.raise(toString(), (double) lost);
    }
    return read < source.written ? source.at(read++) : null;
  }

  /** Discards whatever is waiting. That is not counted as a loss. */
  public void clear() {
    if (source != null) {
      read = source.written;
    }
  }

  /** How many messages were lost because this input fell behind. */
  public long dropped() {
    return dropped;
  }
}
