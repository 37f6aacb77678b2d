package dev.skein.tools.timing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.ExecutionProbe;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.realtime.RealTimeLoop;
import dev.skein.fsw.telemetry.CycleTiming;

/**
 * Where one computer's cycles spend their time and memory.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
public final class ExecutionProfile implements ExecutionProbe, RealTimeLoop.Listener {
  final dev.skein.fsw.timing.ExecutionProfile current;

  public ExecutionProfile(String spacecraft, Topology topology) {
    this(new dev.skein.fsw.timing.ExecutionProfile(spacecraft, topology));
  }

  private ExecutionProfile(dev.skein.fsw.timing.ExecutionProfile current) {
    this.current = current;
  }

  @Internal
  public static ExecutionProfile from(dev.skein.fsw.timing.ExecutionProfile now) {
    return new ExecutionProfile(now);
  }

  @Override
  public void componentRan(int component, long nanos) {
    current.componentRan(component, nanos);
  }

  @Override
  public void groupRan(int group, long nanos, boolean overBudget) {
    current.groupRan(group, nanos, overBudget);
  }

  @Override
  public void cycleEnded(CycleTiming timing, long cycleNanos) {
    current.cycleEnded(timing, cycleNanos);
  }

  @Override
  public void endSkipped(long cycles) {
    current.endSkipped(cycles);
  }

  public void forgetExecution() {
    current.forgetExecution();
  }
}
