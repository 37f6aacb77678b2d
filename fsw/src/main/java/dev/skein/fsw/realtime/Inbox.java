package dev.skein.fsw.realtime;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.time.Clock;

/** Picks each cycle's own frame from a link, and counts the repeated, late and early ones. */
public final class Inbox {
  /** Sees each frame that is not a repeat, whether or not it is in time. */
  @FunctionalInterface
  public interface Listener {
    void arrived(Frame frame, long arrivalNanos, boolean inTime);
  }

  /** Bounds the work of one cycle under a flood. */
  private static final int MOST_AT_ONCE = 1024;

  private final Link link;
  private final long firstCycle;
  private final int mostAhead;
  private final Listener listener;
  private final Frame frame = new Frame();
  private long newest = Long.MIN_VALUE;
  private boolean waitingForItsTurn;

  /** Frames before {@code firstCycle} are a countdown, and it is no fault if they are late. */
  public Inbox(Link link, long firstCycle, Listener listener) {
    this(link, firstCycle, 1, listener);
  }

  /** A frame that is up to {@code mostAhead} cycles ahead is kept for its turn. */
  public Inbox(Link link, long firstCycle, int mostAhead, Listener listener) {
    this.mostAhead = mostAhead;
    this.firstCycle = firstCycle;
    this.link = link;
    this.listener = listener;
  }

  /** Waits for a frame of any cycle, and keeps it for {@link #take}. */
  boolean awaitFirst(long timeoutNanos) {
    boolean came = link.receive(frame, timeoutNanos);
    if (came) {
      newest = frame.cycle();
    }
    return came;
  }

  /**
   * Says whether this cycle's frame is here, and gives up after a silence as long as the timeout.
   * Cycles must not fall from call to call.
   */
  public boolean take(long cycle, long timeoutNanos) {
    if (waitingForItsTurn && newest < cycle) {
      countLate(newest);
    }
    for (int i = 0; newest < cycle && i < MOST_AT_ONCE && link.receive(frame, timeoutNanos); i++) {
      sort(cycle);
    }
    waitingForItsTurn = newest > cycle;
    return newest == cycle;
  }

  /** After {@link #take} has failed, waits on until a moment, unless a later frame has come. */
  boolean takeBy(long cycle, Clock clock, long deadlineNanos) {
    long left = deadlineNanos - clock.nanos();
    while (newest < cycle && left > 0 && link.receive(frame, left)) {
      sort(cycle);
      left = deadlineNanos - clock.nanos();
    }
    waitingForItsTurn = newest > cycle;
    return newest == cycle;
  }

  /** Good after {@link #take} has returned true, until the next call. */
  public Frame frame() {
    return frame;
  }

  public long arrivalNanos() {
    return link.arrivalNanos();
  }

  private void countLate(long cycle) {
    if (cycle >= firstCycle) {
      link.discards().count(Discards.Reason.LATE);
    }
  }

  private void sort(long wanted) {
    long cycle = frame.cycle();
    if (cycle <= newest) {
      link.discards().count(Discards.Reason.REPEATED);
      return;
    }
    if (cycle < wanted) {
      countLate(cycle);
    }
    boolean early = cycle > wanted + mostAhead;
    if (early) {
      link.discards().count(Discards.Reason.EARLY);
    } else {
      newest = cycle;
    }
    listener.arrived(frame, link.arrivalNanos(), cycle >= wanted && !early);
  }
}
