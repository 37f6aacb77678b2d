package dev.skein.fsw.component;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.time.CycleRate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One component under a real executive, with a stand-in writer on each input. The test kit reaches
 * the component's declarations through it.
 */
@Internal
public final class Harness {
  /** The component's number in an {@link ExecutionProbe}. */
  public static final int COMPONENT = 1;

  private static final int QUEUE_CAPACITY = 1024;

  /** Runs first, so that what a test wrote between cycles is of this cycle. */
  private static final class Feeder extends Component {
    final List<Output<?>> written = new ArrayList<>();

    @Override
    protected void step(Cycle cycle) {
      written.forEach(Output::write);
      written.clear();
    }
  }

  private final Feeder feeder = new Feeder();
  private final Map<Port, Long> read = new LinkedHashMap<>();
  private final Declarations declared;
  private final Executive executive;

  /** {@code failures} hears each exception that the executive contains. */
  public Harness(
      Component component,
      CycleRate rate,
      int period,
      SavedMemory memory,
      Consumer<Throwable> failures) {
    declared = component.declared;
    Topology.Builder builder = Topology.at(rate);
    RateGroup group = builder.group("test", period, 0, 1);
    group.add("test-inputs", feeder);
    group.add(component);
    for (Port port : declared.ports) {
      if (port instanceof Input<?> input) {
        feed(builder, input);
      } else if (port instanceof QueuedInput<?> queue) {
        feed(builder, queue);
      }
    }
    Topology topology = builder.build();
    topology.context.failures = failures;
    executive = new Executive(topology, SavedParameters.NONE, memory, saved -> {});
  }

  public Executive executive() {
    return executive;
  }

  public String name() {
    return declared.name;
  }

  /** The component's port of this name and kind, whether or not its field is private. */
  public <P extends Port> P port(String name, Class<P> kind) {
    List<P> ports = declared.ports.stream().filter(kind::isInstance).map(kind::cast).toList();
    return named(kind.getSimpleName(), name, ports, (Port port) -> port.name);
  }

  public <T> T write(Input<T> input) {
    feeder.written.add(input.source);
    return input.source.message;
  }

  public void blank(Input<?> input) {
    feeder.written.remove(input.source);
    input.source.writtenAtStep = Output.NEVER;
  }

  public <T> void append(QueuedInput<T> input, T message) {
    if (!declared.ports.contains(input)) {
      throw new IllegalArgumentException(input + " takes packets; give them with receive");
    }
    Objects.requireNonNull(input.source).append(message);
  }

  public boolean receives(int apid) {
    return declared.inlets.stream().anyMatch(inlet -> inlet.kind.apid() == apid);
  }

  public boolean sends(int apid) {
    return declared.sent.stream().anyMatch(kind -> kind.apid() == apid);
  }

  public boolean hasValue(Output<?> output) {
    return output.writtenAtStep != Output.NEVER;
  }

  public boolean isFresh(Output<?> output) {
    return hasValue(output) && output.writtenAtStep >= feeder.declared.lastStep;
  }

  public <T> T message(Output<T> output) {
    return output.message;
  }

  /** What has been appended since the last call. */
  public <T> List<T> drain(QueuedOutput<T> queue) {
    long from = read.getOrDefault(queue, 0L);
    read.put(queue, queue.written);
    if (from < queue.oldest()) {
      throw new AssertionError(
          queue + " overflowed, and lost " + (queue.oldest() - from) + "; read it more often");
    }
    List<T> messages = new ArrayList<>();
    for (long i = from; i < queue.written; i++) {
      messages.add(queue.at(i));
    }
    return messages;
  }

  public double channel(String name) {
    return named("channel", name, declared.channels, channel -> channel.spec.name()).value;
  }

  private <T> void feed(Topology.Builder builder, Input<T> input) {
    builder.connect(feeder.output(input.name, input.factory), input);
  }

  /** A queued input declares no type, so its queue holds placeholders until a test appends. */
  @SuppressWarnings("unchecked")
  private void feed(Topology.Builder builder, QueuedInput<?> input) {
    builder.connect(
        feeder.queuedOutput(input.name, QUEUE_CAPACITY, Object::new), (QueuedInput<Object>) input);
  }

  private static <T> T named(
      String what, String name, List<T> items, Function<? super T, String> nameOf) {
    List<String> names = items.stream().<String>map(nameOf).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(Spelling.unknown(what, name, names));
    }
    return items.get(names.indexOf(name));
  }
}
