package dev.skein.fsw.testing;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.command.TypedArguments;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Harness;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.QueuedOutput;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.port.DeviceBytes;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.time.CycleRate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs one component under the real executive, with no topology. Give it inputs and commands, step,
 * and look at what came out:
 *
 * <pre>{@code
 * var test = ComponentTester.of(Thermostat::new);
 * test.input(c -> c.temperature).kelvin = 250;
 * test.step();
 * assertTrue(test.output(c -> c.heating).on);
 * test.assertNoAllocation();
 * }</pre>
 *
 * <p>Whatever is given takes effect in the next step. A failed check, or an exception in the
 * component, throws an {@link AssertionError}. Events and sent packets gather until {@link
 * #clearHistory}.
 */
public final class ComponentTester<C extends Component> {
  private static final double WINDOW_SECONDS = 10;
  private static final int LEAST_WINDOW_STEPS = 500;
  private static final int WINDOWS = 5;

  private final Supplier<C> factory;
  private final CycleRate rate;
  private final int period;
  private final List<Consumer<FrameWriter>> arriving = new ArrayList<>();
  private final List<String> commanded = new ArrayList<>();
  private final List<Throwable> failures = new ArrayList<>();
  private final FrameWriter in = new FrameWriter();
  private final FrameWriter out = new FrameWriter();
  private final History history = new History();
  private final AllocationMeter meter = new AllocationMeter();
  private C component;
  private Harness harness;
  private long cycle;

  private ComponentTester(Supplier<C> factory, CycleRate rate, int period) {
    this.factory = factory;
    this.rate = rate;
    this.period = period;
    boot(SavedMemory.NONE);
  }

  /** At 10 Hz. The factory is called again at each {@link #restart}. */
  public static <C extends Component> ComponentTester<C> of(Supplier<C> factory) {
    return of(factory, new CycleRate(10));
  }

  public static <C extends Component> ComponentTester<C> of(Supplier<C> factory, CycleRate rate) {
    return of(factory, rate, 1);
  }

  /** In a rate group that runs once in {@code period} cycles. */
  public static <C extends Component> ComponentTester<C> of(
      Supplier<C> factory, CycleRate rate, int period) {
    return new ComponentTester<>(factory, rate, period);
  }

  /** The one that is running. A restart makes another. */
  public C component() {
    return component;
  }

  /** The cycle of the next step. */
  public long cycle() {
    return cycle;
  }

  /** The time of the next step, in seconds. */
  public double time() {
    return rate.time(cycle);
  }

  /** Makes a sampled input fresh, and returns its message to fill in. It keeps its contents. */
  public <T> T input(Function<C, Input<T>> port) {
    return harness.write(port.apply(component));
  }

  /** By its declared name, for an input that the component keeps private. */
  public <T> T input(String name, Class<T> type) {
    return type.cast(harness.write((Input<?>) harness.port(name, Input.class)));
  }

  /** Takes a sampled input's value away, as when its writer fails. */
  public void blankInput(String name) {
    harness.blank(harness.port(name, Input.class));
  }

  /** Appends a message to a queued input, and returns it. It is not copied. */
  public <T> T enqueue(Function<C, QueuedInput<T>> port, T message) {
    harness.append(port.apply(component), message);
    return message;
  }

  @SuppressWarnings("unchecked")
  public <T> T enqueue(String name, T message) {
    harness.append((QueuedInput<T>) harness.port(name, QueuedInput.class), message);
    return message;
  }

  /** Returns a new packet to fill in, which the component then receives. */
  public <P extends Packet> P receive(PacketKind<P> kind) {
    if (!harness.receives(kind.apid())) {
      throw new IllegalArgumentException(harness.name() + " receives no " + kind.name());
    }
    P packet = kind.create();
    arriving.add(frame -> frame.add(kind, packet));
    return packet;
  }

  /** Gives bytes to one of the component's device streams, for the next step. */
  public ComponentTester<C> feed(String device, byte[] bytes) {
    DeviceBytes packets = device(device);
    byte[] copy = bytes.clone();
    arriving.add(frame -> packets.feed(frame, copy));
    return this;
  }

  /** All that the component has written to a device stream, end to end. */
  public byte[] written(String device) {
    return history.bytesFor(device(device));
  }

  /** Such as {@code set-mode mode=safe}. The next step fails if the command is rejected. */
  public ComponentTester<C> command(String typed) {
    List<String> words = List.of(typed.strip().split("\\s+"));
    List<CommandSpec> known = harness.executive().dictionary().commands();
    List<String> names = known.stream().map(CommandSpec::name).toList();
    Place place = new Place(typed, 0, "");
    if (!names.contains(words.get(0))) {
      throw place.error(Spelling.unknown("command", words.get(0), names));
    }
    CommandPacket packet =
        CommandPacket.of(
            commanded.size(),
            known.get(names.indexOf(words.get(0))),
            TypedArguments.read(words.subList(1, words.size()), place));
    commanded.add(typed);
    arriving.add(frame -> frame.add(CommandPacket.kind(known), packet));
    return this;
  }

  /** Sets one of the component's parameters, as {@code set-parameter} does. */
  public ComponentTester<C> parameter(String name, double value) {
    return command(
        "set-parameter name=" + harness.name() + "." + name + " value=" + Node.of(value).text());
  }

  public ComponentTester<C> step() {
    runCycle().forEach(this::requireAccepted);
    return this;
  }

  /** Steps for so many seconds. */
  public ComponentTester<C> run(double seconds) {
    return run(seconds, () -> {});
  }

  /** As {@link #run(double)}, with an action that gives the inputs before each step. */
  public ComponentTester<C> run(double seconds, Runnable beforeEachStep) {
    for (long end = cycle + rate.firstCycleFrom(seconds); cycle < end; ) {
      beforeEachStep.run();
      step();
    }
    return this;
  }

  /** Lets steps pass without running them, as an overrun does in real time. */
  public ComponentTester<C> skip(int steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("Time cannot go back");
    }
    cycle += (long) steps * period;
    return this;
  }

  /** Builds the component afresh, with its retained numbers and parameters, and blank inputs. */
  public ComponentTester<C> restart() {
    boot(harness.executive().memory());
    return this;
  }

  /** As {@link #restart}, but the saved memory proves damaged. */
  public ComponentTester<C> restartWithMemoryLost() {
    boot(SavedMemory.damaged("the test damaged it"));
    return this;
  }

  /** A sampled output's message, which later steps rewrite. Fails if it has never been written. */
  public <T> T output(Function<C, Output<T>> port) {
    Output<T> output = port.apply(component);
    if (!harness.hasValue(output)) {
      throw new AssertionError(output + " has not been written");
    }
    return harness.message(output);
  }

  /** Whether the last step wrote this output. */
  public boolean wrote(Function<C, Output<?>> port) {
    return harness.isFresh(port.apply(component));
  }

  /** Takes the messages that wait on a queued output. Later steps reuse them. */
  public <T> List<T> dequeue(Function<C, QueuedOutput<T>> port) {
    return harness.drain(port.apply(component));
  }

  /** Copies of the packets of this kind that were sent, oldest first. */
  public <P extends Packet> List<P> sent(PacketKind<P> kind) {
    if (!harness.sends(kind.apid())) {
      throw new IllegalArgumentException(harness.name() + " sends no " + kind.name());
    }
    return history.all(kind);
  }

  /** Fails if none was sent. */
  public <P extends Packet> P lastSent(PacketKind<P> kind) {
    List<P> packets = sent(kind);
    if (packets.isEmpty()) {
      throw new AssertionError(harness.name() + " has sent no " + kind.name());
    }
    return packets.get(packets.size() - 1);
  }

  /** A channel's present value, with no wait for the next second's telemetry. */
  public double channel(String name) {
    return harness.channel(name);
  }

  /**
   * The component's events, and the framework's reports of its packets and queues ({@code
   * not-finite}, {@code malformed-packet}, {@code queue-overflow}), oldest first.
   */
  public List<EventPacket> events() {
    return history.all(EventPacket.KIND).stream()
        .filter(
            event ->
                event.component.equals(harness.name())
                    || (event.component.equals("health") && !event.name.equals("reboot")))
        .toList();
  }

  /** Forgets the events and sent packets so far. */
  public ComponentTester<C> clearHistory() {
    history.clear();
    return this;
  }

  /** Checks that exactly these {@link #events} were raised, in this order, and no others. */
  public ComponentTester<C> assertEvents(String... names) {
    List<EventPacket> raised = events();
    if (!raised.stream().map(event -> event.name).toList().equals(List.of(names))) {
      throw new AssertionError(
          "Expected the events %s, but got %s"
              .formatted(
                  List.of(names), raised.stream().map(e -> e.name + ": " + e.text()).toList()));
    }
    return this;
  }

  public ComponentTester<C> assertChannel(String name, double expected, double tolerance) {
    double value = channel(name);
    if (Double.compare(value, expected) != 0 && !(Math.abs(value - expected) <= tolerance)) {
      throw new AssertionError(
          "Expected " + name + " within " + tolerance + " of " + expected + ", but it is " + value);
    }
    return this;
  }

  /** Sends a command and steps once. Checks that it is rejected, for a reason with these words. */
  public ComponentTester<C> assertRejected(String typed, String reason) {
    command(typed);
    List<Acknowledgement> answers = runCycle();
    Acknowledgement answer = answers.remove(answers.size() - 1);
    answers.forEach(this::requireAccepted);
    if (answer.accepted || !answer.reason.contains(reason)) {
      throw new AssertionError(
          "Expected '%s' to be rejected with '%s', but it was %s"
              .formatted(typed, reason, answer.accepted ? "accepted" : "'" + answer.reason + "'"));
    }
    return this;
  }

  /** As {@link #assertNoAllocation(Runnable)}, with the inputs left as they are. */
  public ComponentTester<C> assertNoAllocation() {
    return assertNoAllocation(() -> {});
  }

  /**
   * Steps on, and checks that {@code step} allocates nothing for 10 s and 500 steps together. It
   * tries five such windows, because the JVM itself allocates now and then as it loads and compiles
   * code. What {@code beforeEachStep} allocates is not counted.
   */
  public ComponentTester<C> assertNoAllocation(Runnable beforeEachStep) {
    double seconds = Math.max(WINDOW_SECONDS, rate.time((long) LEAST_WINDOW_STEPS * period));
    long least = Long.MAX_VALUE;
    for (int window = 0; window < WINDOWS && least > 0; window++) {
      least = Math.min(least, meter.during(() -> run(seconds, beforeEachStep)));
    }
    if (least > 0) {
      throw new AssertionError(
          "The steps of %s allocate: %s bytes or more in every %s s"
              .formatted(harness.name(), least, Node.of(seconds).text()));
    }
    return this;
  }

  private DeviceBytes device(String name) {
    List<String> declared = harness.executive().topology().devices();
    if (!declared.contains(name)) {
      throw new IllegalArgumentException(Spelling.unknown("device", name, declared));
    }
    return new DeviceBytes(name);
  }

  private void boot(SavedMemory memory) {
    component = factory.get();
    harness = new Harness(component, rate, period, memory, failures::add);
    harness.executive().measure(meter, meter);
  }

  /** Returns the answers to this cycle's commands. */
  private List<Acknowledgement> runCycle() {
    in.begin(Frame.INPUT, 0, 0, cycle);
    arriving.forEach(packet -> packet.accept(in));
    arriving.clear();
    failures.clear();
    harness.executive().run(cycle, in.finish(), out.begin(Frame.OUTPUT, 0, 0, cycle));
    Frame output = out.finish();
    history.add(output);
    cycle += period;
    if (!failures.isEmpty()) {
      throw new AssertionError(
          harness.name() + " threw " + failures.get(0) + " in cycle " + output.cycle(),
          failures.get(0));
    }
    return History.in(output, Acknowledgement.KIND);
  }

  private void requireAccepted(Acknowledgement answer) {
    if (!answer.accepted) {
      throw new AssertionError(
          "'" + commanded.get((int) answer.id) + "' was rejected: " + answer.reason);
    }
  }
}
