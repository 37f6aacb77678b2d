package dev.skein.fsw.realtime;

import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.CycleTiming;
import java.util.concurrent.TimeUnit;

/**
 * Runs a computer on its own timer, steered to the frames that it receives. A cycle whose frame has
 * not come runs with an empty one, which is recorded like any other input.
 *
 * <p>Frames before the first cycle are a countdown. They are answered with empty frames, which
 * settles the timer and warms the path both ways.
 */
public final class RealTimeLoop implements Runnable {
  /**
   * The cycles to run, and where in the period.
   *
   * @param guard the share of a period from a frame's usual arrival to the start of its cycle
   * @param mostGuard what jitter may widen the guard to
   * @param waits whether a cycle waits for a frame that is later than that, for up to half of the
   *     delay from its usual arrival
   */
  public record Schedule(
      long firstCycle, long lastCycle, double guard, double mostGuard, boolean waits) {
    // With these three, a round trip of 80% of a period leaves 5% or more to compute in.
    private static final double LEAST_GUARD = 0.02;
    private static final double MOST_GUARD = 0.1;

    /** Computers are spread over this share, so that they do not all need a core at once. */
    private static final double SPREAD = 0.05;

    /** With a fixed guard, and no waiting. */
    public Schedule(long firstCycle, long lastCycle, double guard) {
      this(firstCycle, lastCycle, guard, guard, false);
    }

    /** For one of so many computers, which wakes as early as its frames' jitter allows. */
    public static Schedule byJitter(long firstCycle, long lastCycle, int node, int nodes) {
      double own = SPREAD * node / nodes;
      return new Schedule(firstCycle, lastCycle, LEAST_GUARD + own, MOST_GUARD + own, true);
    }
  }

  /** Hears of each cycle on the executive thread, so it must not block or allocate. */
  @FunctionalInterface
  public interface Listener {
    /** {@code cycleNanos} runs from waking until the output had been handed to the link. */
    void cycleEnded(CycleTiming timing, long cycleNanos);

    /** The run's last cycles were skipped, so no {@link #cycleEnded} will count them. */
    default void endSkipped(long cycles) {}
  }

  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Station station;
  private final Link link;
  private final CycleTimer timer;
  private final Schedule schedule;
  private final Listener listener;
  private final PhaseLock lock;
  private final Inbox inbox;
  private final OverrunReporter overruns;
  private final CycleTiming timing = new CycleTiming();
  private final Frame empty = new Frame();
  private int node;
  private long runId;
  private long beganNanos;

  public RealTimeLoop(
      Station station, Link link, CycleTimer timer, Schedule schedule, Listener listener) {
    this.station = station;
    this.link = link;
    this.timer = timer;
    this.schedule = schedule;
    this.listener = listener;
    overruns = new OverrunReporter(station.computer(), timer.periodNanos());
    lock =
        new PhaseLock(
            timer,
            (long) (schedule.guard() * timer.periodNanos()),
            (long) (schedule.mostGuard() * timer.periodNanos()));
    inbox = new Inbox(link, schedule.firstCycle(), timer.delayCycles(), this::arrived);
  }

  /** Waits for a first frame, then cycles until the last cycle or an interrupt. */
  @Override
  public void run() {
    Thread self = Thread.currentThread();
    while (!inbox.awaitFirst(IDLE_NANOS)) {
      if (self.isInterrupted()) {
        return;
      }
    }
    node = inbox.frame().node();
    runId = inbox.frame().runId();
    lock.start(inbox.frame().cycle(), inbox.arrivalNanos());
    boolean more = true;
    while (more) {
      more = step();
    }
  }

  private boolean step() {
    long cycle = timer.await();
    if (Thread.currentThread().isInterrupted()) {
      return false;
    }
    if (cycle > schedule.lastCycle()) {
      long firstSkipped = Math.max(cycle - timer.skipped(), schedule.firstCycle());
      listener.endSkipped(Math.max(0, schedule.lastCycle() + 1 - firstSkipped));
      return false;
    }
    timing.inputFresh = takeInput(cycle);
    if (cycle < schedule.firstCycle()) {
      link.send(empty(Frame.OUTPUT, cycle));
    } else {
      fly(cycle);
    }
    return cycle < schedule.lastCycle();
  }

  private void arrived(Frame frame, long arrivalNanos, boolean inTime) {
    if (inTime && frame.cycle() < schedule.firstCycle()) {
      lock.acquire(frame.cycle(), arrivalNanos);
    }
    lock.observe(frame.cycle(), arrivalNanos);
  }

  /** A link that is already silent is not waited for, so that a coasting computer keeps time. */
  private boolean takeInput(long cycle) {
    beganNanos = timer.wokeNanos();
    boolean came = inbox.take(cycle, 0);
    if (!came && schedule.waits() && timing.inputFresh) {
      long patience = timer.delayCycles() * timer.periodNanos() / 2;
      came = inbox.takeBy(cycle, timer.clock(), lock.usualArrival(cycle) + patience);
      beganNanos = timer.clock().nanos();
    }
    return came;
  }

  private void fly(long cycle) {
    timing.skipped = Math.min(timer.skipped(), cycle - schedule.firstCycle());
    Frame input = timing.inputFresh ? inbox.frame() : empty(Frame.INPUT, cycle);
    FrameWriter output = station.run(overruns.addTo(input, timing.skipped));
    long computed = timer.clock().nanos();
    timing.latenessNanos = timer.latenessNanos();
    timing.executionNanos = computed - beganNanos;
    timing.heldNanos = timing.inputFresh ? computed - inbox.arrivalNanos() : 0;
    output.add(CycleTiming.KIND, timing);
    link.send(station.finish());
    long cycleNanos = timer.clock().nanos() - beganNanos;
    overruns.cycleEnded(cycleNanos);
    listener.cycleEnded(timing, cycleNanos);
  }

  private Frame empty(int type, long cycle) {
    empty.clear(type, node, runId, cycle);
    return empty;
  }
}
