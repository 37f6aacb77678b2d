package dev.skein.hil.external;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.port.PortConnection;
import dev.skein.fsw.time.Clock;
import java.nio.ByteBuffer;

/** Frames to and from a device on a serial or UDP port, which stays the caller's. */
final class PortLink implements Link {
  private final PortConnection port;
  private final int craft;
  private final long runId;
  private final ReplyFraming framing = new ReplyFraming();
  private final ByteBuffer unread = ByteBuffer.allocate(ReplyFraming.LONGEST).limit(0);
  private final Discards discards = new Discards();
  private long lastAsked = Long.MIN_VALUE;
  private boolean heardSinceAsked;
  private long arrival;

  PortLink(PortConnection port, int craft, long runId) {
    this.port = port;
    this.craft = craft;
    this.runId = runId;
  }

  @Override
  public void send(Frame frame) {
    // A reply that was cut short would hold up the next. Only one still coming is worth keeping.
    if (frame.cycle() != lastAsked || !heardSinceAsked) {
      long skipped = framing.skippedBytes();
      framing.reset();
      countIfSkippedSince(skipped);
    }
    lastAsked = frame.cycle();
    heardSinceAsked = false;
    if (!port.write(frame.bytes(), 0, frame.length())) {
      discards.count(Discards.Reason.DROPPED);
    }
  }

  @Override
  public boolean receive(Frame into, long timeoutNanos) {
    if (takeUnread(into)) {
      return true;
    }
    port.awaitInput(timeoutNanos);
    int count = port.read(unread.array(), 0, unread.capacity());
    unread.limit(count).position(0);
    heardSinceAsked |= count > 0;
    arrival = Clock.SYSTEM.nanos();
    return takeUnread(into);
  }

  @Override
  public long arrivalNanos() {
    return arrival;
  }

  @Override
  public Discards discards() {
    return discards;
  }

  @Override
  public void close() {}

  private boolean takeUnread(Frame into) {
    long skipped = framing.skippedBytes();
    while (framing.next(unread)) {
      ByteBuffer message = framing.message();
      if (into.load(message.array(), message.arrayOffset(), message.limit()) == Frame.Status.VALID
          && into.node() == craft
          && into.runId() == runId) {
        return true;
      }
      discards.count(Discards.Reason.FOREIGN);
    }
    countIfSkippedSince(skipped);
    return false;
  }

  private void countIfSkippedSince(long skipped) {
    if (framing.skippedBytes() > skipped) {
      discards.count(Discards.Reason.CORRUPT);
    }
  }
}
