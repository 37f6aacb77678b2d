package dev.skein.fsw.realtime;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.CycleTiming;

/** Runs a computer on its own timer, with no bench to send it frames or to steer it. */
@Internal
public final class StandaloneLoop {
  /** Both ends of a cycle. The executive's thread calls it, so it must not block. */
  public interface Ground {
    /** A cycle's input, before the computer's own devices add to it. */
    Frame input(long cycle);

    void take(Frame output);
  }

  private final Station station;
  private final Ground ground;
  private final CycleTimer timer;
  private final RealTimeLoop.Listener listener;
  private final OverrunReporter overruns;
  private final CycleTiming timing = new CycleTiming();

  public StandaloneLoop(
      Station station, Ground ground, CycleTimer timer, RealTimeLoop.Listener listener) {
    this.station = station;
    this.ground = ground;
    this.timer = timer;
    this.listener = listener;
    overruns = new OverrunReporter(station.computer(), timer.periodNanos());
    timing.inputFresh = true;
  }

  /** Flies cycles 0 to the last, from a moment on, unless it is interrupted. */
  public void run(long lastCycle, long startNanos) {
    timer.start(0, startNanos);
    for (long next = 0; next <= lastCycle; ) {
      long cycle = timer.await();
      if (Thread.currentThread().isInterrupted()) {
        return;
      }
      if (cycle > lastCycle) {
        listener.endSkipped(lastCycle + 1 - next);
        return;
      }
      fly(cycle);
      next = cycle + 1;
    }
  }

  private void fly(long cycle) {
    timing.skipped = timer.skipped();
    timing.latenessNanos = timer.latenessNanos();
    FrameWriter output = station.run(overruns.addTo(ground.input(cycle), timing.skipped));
    timing.executionNanos = sinceWaking();
    output.add(CycleTiming.KIND, timing);
    ground.take(station.finish());
    long cycleNanos = sinceWaking();
    overruns.cycleEnded(cycleNanos);
    listener.cycleEnded(timing, cycleNanos);
  }

  private long sinceWaking() {
    return timer.clock().nanos() - timer.wokeNanos();
  }
}
