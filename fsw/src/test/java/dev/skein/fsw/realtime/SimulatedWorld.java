package dev.skein.fsw.realtime;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A clock, a sleeper and a link, all played from a script, so that no test waits. */
final class SimulatedWorld implements Clock, Sleeper, Link {
  static final long RUN = 7;

  record Sent(long cycle, long atNanos) {}

  private record Arrival(long cycle, long atNanos) {}

  final List<Sent> sent = new ArrayList<>();
  private final Deque<Arrival> arrivals = new ArrayDeque<>();
  private final Discards discards = new Discards();
  private long now;
  private long lastArrival;
  private long oversleep;

  /** Starts near the top of the range, because a monotonic clock's origin is arbitrary. */
  private static final long ORIGIN = Long.MAX_VALUE - 1_000_000_000L;

  /** Frames keep their order, as on a TCP connection. */
  void deliver(long cycle, long atNanos) {
    long earliest = arrivals.isEmpty() ? 0 : arrivals.getLast().atNanos();
    arrivals.add(new Arrival(cycle, Math.max(earliest, atNanos)));
  }

  void spend(long nanos) {
    now += nanos;
  }

  void oversleepOnce(long nanos) {
    oversleep = nanos;
  }

  long elapsed() {
    return now;
  }

  @Override
  public long nanos() {
    return ORIGIN + now;
  }

  @Override
  public void sleepUntil(long deadlineNanos) {
    now = Math.max(now, deadlineNanos - ORIGIN) + oversleep;
    oversleep = 0;
  }

  @Override
  public void send(Frame frame) {
    sent.add(new Sent(frame.cycle(), now));
  }

  @Override
  public boolean receive(Frame into, long timeoutNanos) {
    if (arrivals.isEmpty() || arrivals.getFirst().atNanos() > now + timeoutNanos) {
      now += timeoutNanos;
      return false;
    }
    Arrival arrival = arrivals.remove();
    lastArrival = arrival.atNanos();
    now = Math.max(now, lastArrival);
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 0, RUN, arrival.cycle());
    Stamp stamp = new Stamp();
    stamp.cycle = arrival.cycle();
    writer.add(Stamp.SENSED, stamp);
    into.copyFrom(writer.finish());
    return true;
  }

  @Override
  public long arrivalNanos() {
    return ORIGIN + lastArrival;
  }

  @Override
  public Discards discards() {
    return discards;
  }

  @Override
  public void close() {}
}
