package dev.skein.tools.session;

import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.failure.Expectations;
import dev.skein.hil.scoring.Metrics;
import dev.skein.hil.uplink.CommandQueue;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bench with its scenario's timed commands and its sensor frames. One thread runs it. */
final class Rig {
  private final Scenario scenario;
  private final long runId;
  private final Bench bench;
  private final FrameWriter[] writers;
  private final Frame[] inputs;
  private final List<CommandQueue> commands;
  private @Nullable List<CommandSpec> known;
  private final AtomicLong reached = new AtomicLong();
  private final Queue<Failure> failures = new ConcurrentLinkedQueue<>();
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  Rig(Scenario scenario, BenchObserver observer, long runId) {
    this.scenario = scenario;
    this.runId = runId;
    ControlSettings control = scenario.flight().control();
    boolean steers = !control.first().name().equals(ControlSettings.NO_LAW);
    bench = new Bench(scenario.bench(), observer, new Expectations(control.keepOut(), steers));
    writers = new FrameWriter[scenario.spacecraft().size()];
    Arrays.setAll(writers, craft -> new FrameWriter());
    inputs = new Frame[writers.length];
    commands = Stream.generate(CommandQueue::new).limit(writers.length).toList();
  }

  Scenario scenario() {
    return scenario;
  }

  Bench bench() {
    return bench;
  }

  long runId() {
    return runId;
  }

  long cycle() {
    return bench.cycle();
  }

  /** The cycle last sensed. Any thread may ask. */
  long reached() {
    return reached.get();
  }

  boolean isOver() {
    return bench.isOver();
  }

  /** Makes every craft's sensor frame for this cycle. */
  void sense() {
    scenario.commands().queueDue(bench.cycle(), commands);
    for (int craft = 0; craft < writers.length; craft++) {
      bench.sense(craft, writers[craft].begin(Frame.INPUT, craft, runId, bench.cycle()));
      commands.get(craft).write(writers[craft]);
      inputs[craft] = writers[craft].finish();
    }
    reached.lazySet(bench.cycle());
  }

  /** Takes a craft's output that has come in time. */
  void accept(int craft, Frame output) {
    commands.get(craft).takeAnswers(output);
    bench.accept(craft, output);
  }

  CommandQueue commands(int craft) {
    return commands.get(craft);
  }

  List<CommandSpec> knownCommands() {
    if (known == null) {
      known = scenario.dictionary().commands();
    }
    return known;
  }

  /** Good until the next {@link #sense}. */
  Frame input(int craft) {
    return inputs[craft];
  }

  /** Puts something that the link did among the run's events. */
  void report(int craft, long cycle, Severity severity, String name, String text) {
    EventPacket event = new EventPacket();
    event.severity = severity;
    event.component = "bench";
    event.name = name;
    event.template = text;
    report(craft, cycle, event);
  }

  void report(int craft, long cycle, EventPacket event) {
    bench.report(craft, cycle, event);
  }

  /** Adds a sentence to the run's warnings. Any thread may, until {@link #finish}. */
  void warn(String warning) {
    warnings.add(warning);
  }

  /** Adds to the run's failures. Any thread may, until {@link #finish}. */
  void fail(Failure failure) {
    failures.add(failure);
  }

  /** {@code digests} are in the craft's order. */
  RunResult finish(List<String> digests) {
    Map<String, String> byName = new LinkedHashMap<>();
    List<String> names = scenario.spacecraft();
    for (int craft = 0; craft < names.size(); craft++) {
      byName.put(names.get(craft), digests.get(craft));
      int unanswered = commands.get(craft).size();
      if (unanswered > 0) {
        warn(
            "%s had not answered %s when the run ended, and may never have run %s"
                .formatted(
                    names.get(craft),
                    unanswered == 1 ? "1 command" : unanswered + " commands",
                    unanswered == 1 ? "it" : "them"));
      }
    }
    Metrics metrics = bench.finish();
    Verdict found = bench.verdict();
    Verdict verdict =
        new Verdict(found.failures(), scenario.warnings(), scenario.allowed())
            .withWarnings(found.warnings())
            .withWarnings(List.copyOf(warnings))
            .withFailures(List.copyOf(failures));
    return new RunResult(scenario, metrics, byName, verdict);
  }
}
