package dev.skein.hil.host;

import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.timing.CycleStatistics;
import dev.skein.fsw.timing.Distribution;
import java.time.Duration;
import java.util.List;

/**
 * Runs a bench on a timer. At each tick it takes the outputs of {@code delay_cycles} before, which
 * is their deadline, then sends the next inputs. It waits for nobody.
 */
final class RealTimeBench {
  /** Empty frames go out for this long first, so that the computers' timers settle. */
  static final Duration COUNTDOWN = Duration.ofSeconds(1);

  private final Rig rig;
  private final List<TimedPort> ports;
  private final CycleTimer timer;
  private final long firstCycle;
  private final int delay;
  private final Distribution lateness = Distribution.ofTimes();

  /** The next to be served. It runs on past the last cycle, until that one's outputs are due. */
  private long tick;

  RealTimeBench(Rig rig, List<Port> ports, CycleTimer timer) {
    this.rig = rig;
    this.timer = timer;
    this.ports = ports.stream().map(port -> new TimedPort(rig, port, timer.clock())).toList();
    firstCycle = rig.cycle();
    tick = firstCycle;
    delay = rig.plan().rate().delayCycles();
  }

  void run(Duration countdown) {
    long soon = Math.min(timer.periodNanos(), COUNTDOWN.toNanos());
    timer.start(
        firstCycle - countdown.toNanos() / timer.periodNanos(), timer.clock().nanos() + soon);
    boolean more = true;
    while (more && !Thread.currentThread().isInterrupted()) {
      long cycle = timer.await();
      if (cycle < firstCycle) {
        ports.forEach(port -> port.countDown(cycle));
      } else {
        lateness.record(timer.latenessNanos());
        more = catchUpTo(cycle);
      }
    }
    ports.forEach(TimedPort::finish);
  }

  List<CycleStatistics> statistics() {
    return ports.stream().map(TimedPort::statistics).toList();
  }

  Distribution lateness() {
    return lateness;
  }

  /** The truth must pass through cycles that the timer skipped, but their frames are not sent. */
  private boolean catchUpTo(long due) {
    while (tick <= due && !Thread.currentThread().isInterrupted()) {
      long cycle = tick++;
      if (cycle - delay >= firstCycle) {
        ports.forEach(port -> port.collect(cycle - delay));
      }
      if (!rig.isOver()) {
        rig.sense();
        ports.forEach(port -> port.dispatch(cycle == due));
        rig.advance();
      } else if (cycle - delay + 1 >= rig.cycle()) {
        return false;
      }
    }
    return true;
  }
}
