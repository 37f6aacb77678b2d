package dev.skein.fsw.link;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.time.Clock;

/** A link between two threads of one process. */
public final class MemoryLink implements Link {
  /** Enough for a frame of 128 kB, or a few hundred ordinary ones. */
  static final int QUEUE_BYTES = 1 << 18;

  private final FrameQueue outgoing;
  private final FrameQueue incoming;
  private final Clock clock;
  private final Discards discards = new Discards();

  /** The clock stamps each frame's arrival. */
  public MemoryLink(Clock clock) {
    this(new FrameQueue(QUEUE_BYTES), new FrameQueue(QUEUE_BYTES), clock);
  }

  private MemoryLink(FrameQueue outgoing, FrameQueue incoming, Clock clock) {
    this.outgoing = outgoing;
    this.incoming = incoming;
    this.clock = clock;
  }

  /** The end that receives what this one sends, and the reverse. Use only one. */
  public MemoryLink otherEnd() {
    return new MemoryLink(/* outgoing= */ incoming, /* incoming= */ outgoing, clock);
  }

  @Override
  public void send(Frame frame) {
    if (!outgoing.offer(frame, clock.nanos())) {
      discards.count(Discards.Reason.DROPPED);
    }
  }

  @Override
  public boolean receive(Frame into, long timeoutNanos) {
    return incoming.poll(into, timeoutNanos);
  }

  @Override
  public long arrivalNanos() {
    return incoming.stamp();
  }

  @Override
  public Discards discards() {
    return discards;
  }

  @Override
  public void close() {}
}
