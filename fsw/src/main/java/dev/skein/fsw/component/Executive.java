package dev.skein.fsw.component;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.port.DeviceBytes;
import dev.skein.fsw.port.PortStatus;
import dev.skein.fsw.telemetry.Overrun;
import dev.skein.fsw.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a topology one cycle at a time: packets and commands in, then limits, then each rate group
 * that is due, then telemetry. When a cycle starts is its caller's business, so lockstep, real time
 * and replay all run this same code.
 */
public final class Executive {

  private final Topology topology;
  private final Context context;
  private final RateGroup[] groups;
  private final Component[][] members;
  private final long[] nextDue;
  private final Inlet<?>[][] inletsByApid = new Inlet<?>[Apids.REPORTS][];
  private final FrameReader reader = new FrameReader();
  private final ParameterTable parameters;
  private final CommandDispatcher commands;
  private final ChannelSampler telemetry;
  private final RetainedTable retained;
  private final List<Limit> limits;
  private final LimitChecker limitChecker;
  private final OverrunEvents overruns;
  private final DeviceInputs devices;
  private final long[] overBudgetNanos;
  private final SavedMemory bootMemory;
  private Clock clock = () -> 0;
  private @Nullable ExecutionProbe probe;
  private boolean started;

  /** An executive that starts with no saved parameters, and saves none. */
  public Executive(Topology topology) {
    this(topology, SavedParameters.NONE, saved -> {});
  }

  /** {@code save} is called on the executive thread after each change, and must not block. */
  public Executive(Topology topology, SavedParameters saved, Consumer<SavedParameters> save) {
    this(topology, saved, SavedMemory.NONE, save);
  }

  /** After a restart, with the {@link #memory} of the executive before. */
  public Executive(
      Topology topology,
      SavedParameters saved,
      SavedMemory memory,
      Consumer<SavedParameters> save) {
    this(topology, List.of(), saved, memory, save);
  }

  /** With limits on its channels. */
  @Internal
  public Executive(
      Topology topology,
      List<Limit> limits,
      SavedParameters saved,
      SavedMemory memory,
      Consumer<SavedParameters> save) {
    this.topology = topology;
    this.limits = List.copyOf(limits);
    bootMemory = memory;
    context = topology.context;
    groups = topology.groups().toArray(RateGroup[]::new);
    members = new Component[groups.length][];
    Arrays.setAll(members, g -> groups[g].components.toArray(Component[]::new));
    nextDue = new long[groups.length];
    topology.components.stream()
        .flatMap(component -> component.inlets.stream())
        .filter(inlet -> inlet.kind.apid() < inletsByApid.length)
        .collect(
            Collectors.groupingBy(inlet -> inlet.kind.apid(), TreeMap::new, Collectors.toList()))
        .forEach((apid, inlets) -> inletsByApid[apid] = inlets.toArray(Inlet<?>[]::new));
    Stream.of(inletsByApid).filter(Objects::nonNull).flatMap(Stream::of).forEach(Inlet::start);
    parameters = new ParameterTable(topology, saved, memory.parameters(), save);
    limitChecker = new LimitChecker(topology, parameters.declared, limits);
    overruns = new OverrunEvents(topology);
    devices = new DeviceInputs(topology);
    overBudgetNanos = new long[groups.length];
    retained = new RetainedTable(topology, limitChecker.declared, memory);
    commands = new CommandDispatcher(topology, parameters.declared, retained, limitChecker, memory);
    telemetry =
        new ChannelSampler(topology, new StateSampler(parameters.byName(), retained.byName()));
  }

  public Topology topology() {
    return topology;
  }

  /** Times every component and group on this clock. What is measured never reaches a component. */
  public void measure(Clock measuringClock, ExecutionProbe executionProbe) {
    clock = measuringClock;
    probe = executionProbe;
  }

  /** What a group took in the last cycle, if it was measured and over its budget; otherwise 0. */
  @Internal
  public long nanosIfOverBudget(int group) {
    return overBudgetNanos[group];
  }

  /** Everything that this topology takes in and puts out. Allocates. */
  public Dictionary dictionary() {
    List<Declarations> services =
        new ArrayList<>(
            List.of(
                context.health.declared,
                commands.declared,
                parameters.declared,
                retained.declared));
    if (!limits.isEmpty()) {
      services.add(limitChecker.declared);
    }
    return DictionaryCompiler.compile(topology, services, telemetry.kinds(), limits);
  }

  /** What a restart must not lose, as it stands. Allocates. */
  public SavedMemory memory() {
    return started
        ? new SavedMemory(
            retained.values(),
            parameters.commanded(),
            commands.log().last(),
            commands.log().answers(),
            "")
        : bootMemory;
  }

  /** It rises when the memory changes, other than by {@link Retained#track}. */
  @Internal
  public long memoryRevision() {
    return context.memoryRevision;
  }

  /** One of the memory's values, by its place among them, with no allocation. */
  @Internal
  public double retainedValue(int index) {
    return retained.value(index);
  }

  /**
   * Runs one cycle, and adds its packets to a frame that the caller has begun. Cycle numbers must
   * rise, but may jump: a group whose turn was skipped runs once, now, and keeps its phase.
   */
  public void run(long cycle, Frame input, FrameWriter output) {
    context.begin(cycle, output);
    if (!started) {
      start(cycle);
    }
    deliver(input);
    // After the ground's commands, so that an abort from either side stands at the cycle's end.
    limitChecker.check(cycle, commands);
    int firstMember = 0;
    for (int g = 0; g < groups.length; g++) {
      overBudgetNanos[g] = 0;
      if (cycle >= nextDue[g]) {
        nextDue[g] = firstTurnFrom(groups[g], cycle + 1);
        runGroup(g, firstMember);
      }
      firstMember += members[g].length;
    }
    telemetry.sample(cycle, output);
  }

  private void start(long cycle) {
    started = true;
    Arrays.setAll(nextDue, g -> firstTurnFrom(groups[g], cycle));
    if (cycle > 0) {
      context.health.reboot.raise();
    }
    parameters.restore();
    if (cycle > 0 || !bootMemory.equals(SavedMemory.NONE)) {
      retained.restart();
    }
    if (!bootMemory.damage().isEmpty()) {
      retained.lose(bootMemory.damage());
    }
    context.memoryRevision++;
  }

  private static long firstTurnFrom(RateGroup group, long cycle) {
    return group.period() == 1
        ? cycle
        : cycle + Math.floorMod(group.phase() - cycle, group.period());
  }

  private void deliver(Frame input) {
    devices.beginFrame();
    for (reader.start(input); reader.next(); ) {
      int apid = reader.apid();
      if (apid == Apids.COMMANDS) {
        commands.execute(reader);
      } else if (apid == CommandOrder.KIND.apid()) {
        commands.takeOrder(reader);
      } else if (apid == Overrun.KIND.apid()) {
        overruns.accept(reader);
      } else if (apid == DeviceBytes.FROM_DEVICE) {
        devices.takeBytes(reader);
      } else if (apid == PortStatus.KIND.apid()) {
        devices.takeStatus(reader);
      } else if (apid < inletsByApid.length && inletsByApid[apid] != null) {
        for (Inlet<?> inlet : inletsByApid[apid]) {
          inlet.accept(reader);
        }
      }
    }
    commands.endFrame();
  }

  private void runGroup(int group, int firstMember) {
    ExecutionProbe listener = probe;
    if (listener == null) {
      for (Component component : members[group]) {
        step(component);
      }
      return;
    }
    long start = clock.nanos();
    long before = start;
    for (int i = 0; i < members[group].length; i++) {
      step(members[group][i]);
      long after = clock.nanos();
      listener.componentRan(firstMember + i, after - before);
      before = after;
    }
    double budgetNanos = groups[group].budget() * context.cycle.period() * 1e9;
    boolean overBudget = before - start > budgetNanos;
    overBudgetNanos[group] = overBudget ? before - start : 0;
    listener.groupRan(group, before - start, overBudget);
  }

  private void step(Component component) {
    long step = ++context.steps;
    int mark = context.output().mark();
    try {
      component.step(context.cycle);
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError failure) {
      context.output().rewind(mark);
      contain(component.declared, step, failure);
    }
    component.declared.lastStep = step;
  }

  private void contain(Declarations component, long step, Throwable failure) {
    for (Port port : component.ports) {
      if (port instanceof Output<?> output) {
        output.writtenAtStep = Output.NEVER;
      } else if (port instanceof QueuedOutput<?> queue) {
        queue.withdraw(step);
      }
    }
    context.health.componentThrew(component, failure);
  }
}
