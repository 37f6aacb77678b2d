package dev.skein.hil.host;

import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.application.TelemetryLog;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.time.DelayLine;
import dev.skein.fsw.uplink.CommandQueue;
import dev.skein.fsw.verdict.Failure;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plant with its cycle count, its commands and its input frames. Whatever the link and the time
 * mode, a cycle is {@link #sense}, {@link #advance} and then {@link #accept}. One thread runs it.
 */
final class Rig {
  private final RunPlan plan;
  private final RunObserver observer;
  private final long runId;
  private final RunFindings findings;
  private final @Nullable TelemetryLog telemetry;
  private final List<CommandQueue> commands;
  private final FrameWriter[] writers;
  private final Frame[] inputs;
  private final FrameReader reader = new FrameReader();
  private final AtomicLong reached = new AtomicLong();
  private final List<DelayLine<Frame>> held;
  private final int delay;
  private final Plant plant;
  private long cycle;
  private boolean stopped;

  Rig(RunPlan plan, RunObserver observer, long runId) {
    this.plan = plan;
    this.observer = observer;
    this.runId = runId;
    findings = new RunFindings(plan);
    telemetry = plan.mission().logsTelemetry() ? new TelemetryLog(plan.program()) : null;
    writers = new FrameWriter[plan.nodes().size()];
    Arrays.setAll(writers, node -> new FrameWriter());
    inputs = new Frame[writers.length];
    commands = Stream.generate(CommandQueue::new).limit(writers.length).toList();
    delay = plan.rate().delayCycles();
    held = Stream.generate(() -> new DelayLine<>(delay, Frame::new)).limit(writers.length).toList();
    plant = plan.mission().start(new Context());
  }

  RunPlan plan() {
    return plan;
  }

  Plant plant() {
    return plant;
  }

  RunFindings findings() {
    return findings;
  }

  CommandQueue commands(int node) {
    return commands.get(node);
  }

  long runId() {
    return runId;
  }

  /** The next to be sensed. */
  long cycle() {
    return cycle;
  }

  /** The cycle last sensed. Any thread may ask. */
  long reached() {
    return reached.get();
  }

  boolean isOver() {
    return stopped || cycle > plan.lastCycle();
  }

  /** Makes every node's input frame for this cycle. */
  void sense() {
    if (!plan.commands().isEmpty()) {
      for (RunPlan.TimedCommand due : plan.commands().getOrDefault(cycle, List.of())) {
        commands.get(due.node()).add(due.command());
      }
    }
    for (int node = 0; node < writers.length; node++) {
      plant.sense(node, writers[node].begin(Frame.INPUT, node, runId, cycle));
      commands.get(node).write(writers[node]);
      inputs[node] = writers[node].finish();
    }
    reached.lazySet(cycle);
  }

  /** Good until the next {@link #sense}. */
  Frame input(int node) {
    return inputs[node];
  }

  void advance() {
    if (!stopped && cycle < plan.lastCycle()) {
      plant.advance();
    }
    cycle++;
    release(cycle - delay);
  }

  /**
   * Takes a node's answer to a cycle, once at most, and no later than just before the cycle from
   * which it acts is sensed. Until then none of it is read, so it does not matter when it came.
   */
  void accept(int node, Frame output) {
    if (output.cycle() + delay > cycle) {
      held.get(node).write(output.cycle()).copyFrom(output);
    } else {
      deliver(node, output);
    }
  }

  private void release(long answered) {
    for (int node = 0; node < held.size(); node++) {
      Frame output = held.get(node).read(answered);
      if (output != null) {
        deliver(node, output);
      }
    }
  }

  private void deliver(int node, Frame output) {
    commands.get(node).takeAnswers(output);
    for (reader.start(output); reader.next(); ) {
      int apid = reader.apid();
      if (apid == EventPacket.KIND.apid()) {
        hear(node, reader);
      } else if (apid >= Apids.CHANNELS) {
        if (telemetry != null) {
          telemetry.take(node, reader);
        }
      } else if (apid >= Apids.SENSORS
          && !stopped
          && !plant.accept(node, reader)
          && Apids.isActuator(apid)) {
        findings.noDeviceTook(node, apid);
      }
    }
    if (telemetry != null) {
      telemetry.endFrame(node, plan.rate().time(output.cycle()), observer);
    }
  }

  /** Takes the event that a reader stands at, whether or not its frame came in time. */
  void hear(int node, FrameReader packet) {
    EventPacket event = new EventPacket();
    if (packet.decodeAnyValues(event)) {
      long raised = packet.frame().cycle();
      plant.hear(node, raised, event);
      findings.hear(plan.rate().time(raised), plan.nodes().get(node), event);
      observer.event(plan.rate().time(raised), plan.nodes().get(node), event);
    }
  }

  /** Puts something that the bench saw among the run's events. */
  void report(int node, long at, Severity severity, String name, String text) {
    observer.event(
        plan.rate().time(at), plan.nodes().get(node), EventPacket.ofBench(severity, name, text));
  }

  /** {@code digests} are in the nodes' order. */
  RunEnd finish(List<String> digests) {
    // The last answers never act, but they hold events, telemetry and acknowledgements.
    for (long answered = cycle - delay + 1; answered < cycle; answered++) {
      release(answered);
    }
    Map<String, Double> measured = plant.finish();
    Map<String, Double> metrics = new LinkedHashMap<>();
    List<String> declared =
        plan.program().application().plant().metrics().stream().map(MetricSpec::key).toList();
    for (String key : declared) {
      Double value = measured.get(key);
      if (value != null && Double.isFinite(value)) {
        metrics.put(key, value);
      }
    }
    measured.keySet().stream()
        .filter(key -> !declared.contains(key))
        .sorted()
        .forEach(
            key -> findings.warn("The plant's metric " + key + " is not declared, and is lost"));
    Map<String, String> byName = new LinkedHashMap<>();
    for (int node = 0; node < digests.size(); node++) {
      byName.put(plan.nodes().get(node), digests.get(node));
      findings.unanswered(node, commands.get(node).size());
    }
    return new RunEnd(metrics, byName, findings.verdict());
  }

  private final class Context implements PlantContext {
    @Override
    public long seed() {
      return plan.seed();
    }

    @Override
    public CycleRate rate() {
      return plan.rate();
    }

    @Override
    public List<String> nodes() {
      return plan.nodes();
    }

    @Override
    public long lastCycle() {
      return plan.lastCycle();
    }

    @Override
    public long cycle() {
      return Math.min(cycle, plan.lastCycle());
    }

    @Override
    public void row(Table table, double time, List<String> labels, double[] values) {
      if (labels.size() != table.labels().size() || values.length != table.columns().size()) {
        throw new IllegalArgumentException("A row does not fit the columns " + table.header());
      }
      // The observer may be on another thread, and the plant may use its array again.
      observer.row(table, time, List.copyOf(labels), values.clone());
    }

    @Override
    public void event(double time, String node, EventPacket event) {
      observer.event(time, node, event);
    }

    @Override
    public void warn(String warning) {
      findings.warn(warning);
    }

    @Override
    public void fail(Failure failure) {
      findings.fail(failure);
    }

    @Override
    public void fail(int node, String kind, String text) {
      if (findings.isFirst(nodes().get(node), kind)) {
        fail(new Failure(kind, time(), nodes().get(node), text));
        report(node, cycle(), Severity.ERROR, kind, text);
      }
    }

    @Override
    public void stop() {
      stopped = true;
    }
  }
}
