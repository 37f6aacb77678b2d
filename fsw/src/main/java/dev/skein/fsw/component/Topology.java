package dev.skein.fsw.component;

import dev.skein.fsw.time.CycleRate;
import java.util.ArrayList;
import java.util.List;

/** Components in their rate groups, wired and checked. An {@link Executive} runs it. */
public final class Topology {
  final List<Declarations> components;
  final List<Connection> connections;
  final Context context;

  private final List<RateGroup> groups;

  private Topology(Builder builder) {
    groups = List.copyOf(builder.groups);
    connections = List.copyOf(builder.connections);
    components = groups.stream().flatMap(g -> g.components.stream()).map(c -> c.declared).toList();
    context = new Context(builder.rate);

    WiringCheck.run(components, connections);
    components.forEach(component -> component.context = context);
  }

  public static Builder at(CycleRate rate) {
    return new Builder(rate);
  }

  public CycleRate rate() {
    return context.cycle.rate();
  }

  /** In running order. */
  public List<RateGroup> groups() {
    return groups;
  }

  /** The names of its components' device streams. */
  public List<String> devices() {
    return components.stream()
        .flatMap(component -> component.devices.stream())
        .map(stream -> stream.packets.device())
        .toList();
  }

  /** The wiring as a Mermaid flowchart. */
  public String toMermaid() {
    return MermaidDiagram.of(this);
  }

  /** Collects groups and wires. Groups run in the order made. */
  public static final class Builder {
    private final CycleRate rate;
    private final List<RateGroup> groups = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();

    private Builder(CycleRate rate) {
      this.rate = rate;
    }

    /** Adds a rate group: its period and phase in cycles, and its share of one cycle. */
    public RateGroup group(String name, int period, int phase, double budget) {
      RateGroup group = new RateGroup(name, period, phase, budget);
      groups.add(group);
      return group;
    }

    /** Wires an output to an input of a component that runs after it. */
    public <T> Builder connect(Output<T> from, Input<T> to) {
      return sampled(from, to, false);
    }

    public <T> Builder connect(QueuedOutput<T> from, QueuedInput<T> to) {
      return queued(from, to, false);
    }

    /** Wires an output back to an input that runs before it, and so reads it a cycle later. */
    public <T> Builder connectDelayed(Output<T> from, Input<T> to) {
      return sampled(from, to, true);
    }

    public <T> Builder connectDelayed(QueuedOutput<T> from, QueuedInput<T> to) {
      return queued(from, to, true);
    }

    /** Throws a {@link TopologyException} that lists every fault in the wiring, if it has any. */
    public Topology build() {
      return new Topology(this);
    }

    private <T> Builder sampled(Output<T> from, Input<T> to, boolean delayed) {
      to.source = from;
      return wire(from, to, from.message.getClass(), delayed);
    }

    private <T> Builder queued(QueuedOutput<T> from, QueuedInput<T> to, boolean delayed) {
      to.source = from;
      return wire(from, to, from.at(0).getClass(), delayed);
    }

    private Builder wire(Port from, Port to, Class<?> type, boolean delayed) {
      connections.add(new Connection(from, to, type.getSimpleName(), delayed));
      return this;
    }
  }
}
