package dev.skein.fsw.testing;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.component.ExecutionProbe;
import dev.skein.fsw.component.Harness;
import dev.skein.fsw.time.Clock;
import java.lang.management.ManagementFactory;

/** Counts the bytes that a component's steps allocate: it "times" them on the thread's counter. */
final class AllocationMeter implements Clock, ExecutionProbe {
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private long bytes;

  @Override
  public long nanos() {
    return threads.getCurrentThreadAllocatedBytes();
  }

  @Override
  public void componentRan(int component, long allocated) {
    if (component == Harness.COMPONENT) {
      bytes += allocated;
    }
  }

  @Override
  public void groupRan(int group, long allocated, boolean overBudget) {}

  /** The bytes of all the steps that {@code steps} runs. */
  long during(Runnable steps) {
    if (!threads.isThreadAllocatedMemoryEnabled()) {
      throw new IllegalStateException("This JVM does not count what a thread allocates");
    }
    bytes = 0;
    steps.run();
    return bytes;
  }
}
