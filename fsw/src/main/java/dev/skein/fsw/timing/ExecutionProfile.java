package dev.skein.fsw.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import com.sun.management.ThreadMXBean;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.ExecutionProbe;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.realtime.RealTimeLoop;
import dev.skein.fsw.telemetry.CycleTiming;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Where one computer's cycles spend their time and memory. It records on the executive thread. */
@Internal
public final class ExecutionProfile implements ExecutionProbe, RealTimeLoop.Listener {
  /** A component's or a group's times. */
  public record Part(String name, Distribution times) {}

  /** A rate group's times against its budget, in microseconds, and its components' times. */
  public record Group(Part whole, double budget, List<Part> components) {
    boolean isOverBudget() {
      return whole.times().percentile(99) > budget;
    }
  }

  private static final long DID_NOT_RUN = -1;

  public final List<Group> groups = new ArrayList<>();
  public final Distribution cycle = Distribution.ofTimes();
  public final Distribution bytes = Distribution.ofBytes();

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final CycleStatistics statistics;

  private final long[] overruns;

  /**
   * This cycle's times, components then groups. Filing them in histograms misses the cache, so it
   * waits until the output has left.
   */
  private final long[] pending;

  private final Distribution[] destinations;
  private long allocated = -1;

  public ExecutionProfile(String node, Topology topology) {
    statistics = new CycleStatistics(node);
    List<Part> components = new ArrayList<>();
    for (RateGroup group : topology.groups()) {
      List<Part> members = group.componentNames().stream().map(ExecutionProfile::part).toList();
      double budget = group.budget() * topology.rate().period() * 1e6;
      groups.add(new Group(part(group.name()), budget, members));
      components.addAll(members);
    }
    overruns = new long[groups.size()];
    destinations =
        Stream.concat(components.stream(), groups.stream().map(Group::whole))
            .map(Part::times)
            .toArray(Distribution[]::new);
    pending = new long[destinations.length];
    forgetExecution();
  }

  @Override
  public void componentRan(int component, long nanos) {
    pending[component] = nanos;
  }

  @Override
  public void groupRan(int group, long nanos, boolean overBudget) {
    pending[pending.length - overruns.length + group] = nanos;
    overruns[group] += overBudget ? 1 : 0;
  }

  /** Bytes are counted from one cycle's end to the next, so they cover all that the thread does. */
  @Override
  public void cycleEnded(CycleTiming timing, long cycleNanos) {
    for (int i = 0; i < pending.length; i++) {
      if (pending[i] != DID_NOT_RUN) {
        destinations[i].record(pending[i]);
        pending[i] = DID_NOT_RUN;
      }
    }
    statistics.ran(timing);
    statistics.missed(timing.skipped + (timing.inputFresh ? 0 : 1));
    cycle.record(cycleNanos);
    long total = threads.getCurrentThreadAllocatedBytes();
    if (allocated >= 0) {
      bytes.record(total - allocated);
    }
    allocated = total;
  }

  @Override
  public void endSkipped(long cycles) {
    statistics.skippedAtEnd(cycles);
  }

  /** Takes the bench's count of this computer's missed deadlines, once the cycles are over. */
  public void benchMissed(long cycles) {
    statistics.missedAtLeast(cycles);
  }

  /** Forgets the cycles that ran before real time began. */
  public void forgetExecution() {
    Arrays.fill(pending, DID_NOT_RUN);
    Arrays.fill(overruns, 0);
  }

  /** As the computer saw them, and as the bench has told it. */
  CycleStatistics statistics() {
    return statistics;
  }

  String node() {
    return statistics.node;
  }

  void write(JsonGenerator json) throws IOException {
    cycle.write(json, "whole_cycle");
    bytes.write(json, "allocation");
    json.writeObjectFieldStart("groups");
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      json.writeObjectFieldStart(group.whole().name());
      json.writeNumberField("budget_us", group.budget());
      json.writeNumberField("over_budget", overruns[g]);
      group.whole().times().write(json, "execution");
      json.writeObjectFieldStart("components");
      for (Part component : group.components()) {
        component.times().write(json, component.name());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static Part part(String name) {
    return new Part(name, Distribution.ofTimes());
  }
}
