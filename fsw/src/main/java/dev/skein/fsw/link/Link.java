package dev.skein.fsw.link;

import dev.skein.fsw.packet.Frame;

/** One end of a two-way path for frames. One thread sends and receives. */
public interface Link extends AutoCloseable {
  /** Sends a copy, and never blocks. A frame that cannot go is dropped and counted. */
  void send(Frame frame);

  /**
   * Takes the oldest frame that has arrived, and says whether there was one. It waits no longer
   * than told, and does not allocate.
   */
  boolean receive(Frame into, long timeoutNanos);

  /** When the frame last received reached this computer, on its monotonic clock. */
  long arrivalNanos();

  /** The frames that this end has set aside. Whoever reads the link adds its own refusals. */
  Discards discards();

  @Override
  void close();
}
