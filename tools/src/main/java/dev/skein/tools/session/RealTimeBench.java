package dev.skein.tools.session;

import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.tools.timing.CycleStatistics;
import dev.skein.tools.timing.Distribution;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs a bench on a timer. At each tick it takes the outputs of the cycle before, which is their
 * deadline, then sends the next inputs. It waits for nobody.
 */
final class RealTimeBench {
  /** Empty frames go out for this long first, so that the computers' timers settle. */
  private static final double COUNTDOWN_SECONDS = 1;

  private final Rig rig;
  private final List<TimedPort> ports;
  private final CycleTimer timer;
  private final long firstCycle;
  private final Distribution lateness = Distribution.ofTimes();

  RealTimeBench(Rig rig, List<Port> ports, CycleTimer timer) {
    this.rig = rig;
    this.timer = timer;
    this.ports = ports.stream().map(port -> new TimedPort(rig, port, timer.clock())).toList();
    firstCycle = rig.cycle();
  }

  void run() {
    long countdown = (long) (COUNTDOWN_SECONDS * rig.scenario().flight().rate().hertz());
    long soon = Math.min(timer.periodNanos(), TimeUnit.SECONDS.toNanos(1));
    timer.start(firstCycle - countdown, timer.clock().nanos() + soon);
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
  }

  List<CycleStatistics> statistics() {
    return ports.stream().map(TimedPort::statistics).toList();
  }

  Distribution lateness() {
    return lateness;
  }

  /** The truth must pass through cycles that the timer skipped, but their frames are not sent. */
  private boolean catchUpTo(long due) {
    while (rig.cycle() <= due && !Thread.currentThread().isInterrupted()) {
      long cycle = rig.cycle();
      if (cycle > firstCycle) {
        ports.forEach(port -> port.collect(cycle - 1));
      }
      if (rig.isOver()) {
        return false;
      }
      ports.forEach(TimedPort::uplink);
      rig.sense();
      ports.forEach(port -> port.dispatch(cycle == due));
      rig.bench().advance();
    }
    return true;
  }
}
