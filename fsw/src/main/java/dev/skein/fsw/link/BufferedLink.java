package dev.skein.fsw.link;

import dev.skein.fsw.packet.Frame;
import java.util.concurrent.TimeUnit;

/** Gives a link's sending to a thread of its own, so that the caller only copies bytes. */
public final class BufferedLink implements Link {
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Link link;
  private final FrameQueue outgoing = new FrameQueue(MemoryLink.QUEUE_BYTES);
  private final Thread sender = new Thread(this::forward, "skein-sender");

  public BufferedLink(Link link) {
    this.link = link;
    sender.setDaemon(true);
    sender.start();
  }

  @Override
  public void send(Frame frame) {
    if (!outgoing.offer(frame, 0)) {
      discards().count(Discards.Reason.DROPPED);
    }
  }

  @Override
  public boolean receive(Frame into, long timeoutNanos) {
    return link.receive(into, timeoutNanos);
  }

  @Override
  public long arrivalNanos() {
    return link.arrivalNanos();
  }

  @Override
  public Discards discards() {
    return link.discards();
  }

  /** Sends what is still queued, then closes the link underneath. */
  @Override
  public void close() {
    sender.interrupt();
    try {
      sender.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    link.close();
  }

  private void forward() {
    Frame frame = new Frame();
    while (!sender.isInterrupted() || !outgoing.isEmpty()) {
      if (outgoing.poll(frame, IDLE_NANOS)) {
        link.send(frame);
      }
    }
  }
}
