package dev.skein.hil.host;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongUnaryOperator;

/** One direction of a slow connection on a virtual clock. Frames overlap, and keep their order. */
final class SlowPath {
  /** In place of a delay. */
  static final long LOST = -1;

  private static final long POLL_NANOS = 3_000_000;

  private record Passing(Frame frame, long due) {}

  private final VirtualTime time;
  private final LongUnaryOperator delayOfCycle;
  private final Deque<Passing> passing = new ArrayDeque<>();
  private long lastDue;
  private long arrival;

  SlowPath(VirtualTime time, LongUnaryOperator delayOfCycle) {
    this.time = time;
    this.delayOfCycle = delayOfCycle;
  }

  /** The end that sends along one path and receives from another. */
  static Link end(SlowPath out, SlowPath in) {
    Discards discards = new Discards();
    return new Link() {
      @Override
      public void send(Frame frame) {
        out.send(frame);
      }

      @Override
      public boolean receive(Frame into, long timeoutNanos) {
        return in.receive(into, timeoutNanos);
      }

      @Override
      public long arrivalNanos() {
        return in.arrival;
      }

      @Override
      public Discards discards() {
        return discards;
      }

      @Override
      public void close() {}
    };
  }

  private void send(Frame frame) {
    long delay = delayOfCycle.applyAsLong(frame.cycle());
    if (delay != LOST) {
      lastDue = Math.max(lastDue, time.nanos() + delay);
      passing.add(new Passing(new Frame(), lastDue));
      passing.getLast().frame().copyFrom(frame);
    }
  }

  private boolean receive(Frame into, long timeoutNanos) {
    long deadline = time.nanos() + timeoutNanos;
    while (passing.isEmpty() || passing.getFirst().due() > time.nanos()) {
      if (time.nanos() >= deadline) {
        return false;
      }
      long next = passing.isEmpty() ? time.nanos() + POLL_NANOS : passing.getFirst().due();
      time.sleepUntil(Math.min(deadline, next));
    }
    arrival = passing.getFirst().due();
    into.copyFrom(passing.remove().frame());
    return true;
  }
}
