package dev.skein.fsw.application;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.component.TopologyException;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.limit.LimitKeys;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An application with its settings: all that a flight computer is loaded with. Any thread may use
 * it.
 */
public final class FlightProgram {
  private final Application application;
  private final Node.Mapping configuration;
  private final CycleRate rate;
  private final Deployment deployment;
  private final List<List<Limit>> limits;
  private final Map<Integer, Dictionary> dictionaries = new ConcurrentHashMap<>();

  /** Throws a {@code SettingsException} if the application refuses the configuration. */
  public FlightProgram(Application application, Node configuration) {
    this.application = application;
    Keys keys = keys(application);
    Section settings = keys.read(configuration);
    this.configuration = settings.node();
    rate = rate(application, settings);
    Predicate<String> own = application.keys().names()::contains;
    deployment = application.deploy(new Section(settings.node().keeping(own)), rate);
    limits = readLimits(settings.find(LimitKeys.LIMITS).orElse(List.of()));
  }

  /** The application's keys, and the framework's that a configuration may hold. */
  public static Keys keys(Application application) {
    return application
        .keys()
        .orElse(Keys.of(RunKeys.APPLICATION, RunKeys.CYCLE_HZ, RunKeys.DELAY_CYCLES))
        .and(LimitKeys.LIMITS);
  }

  /** Which application a scenario or a configuration names. */
  public static String applicationOf(Node settings) {
    return new Section(Keys.asMapping(settings)).get(RunKeys.APPLICATION);
  }

  public Application application() {
    return application;
  }

  /** As a recording holds it, and the handshake compares it. */
  public Node.Mapping configuration() {
    return configuration;
  }

  public CycleRate rate() {
    return rate;
  }

  public List<String> nodes() {
    return deployment.nodes();
  }

  /** Whether one dictionary serves every node, but for its limits. */
  public boolean isAlike() {
    return deployment.alike();
  }

  /** The number of the node that a setting names, or an error at that setting. */
  public int find(Node name) {
    String text = Type.TEXT.read(name);
    if (!nodes().contains(text)) {
      throw name.place().error(Spelling.unknown("spacecraft", text, nodes()));
    }
    return nodes().indexOf(text);
  }

  /** With no saved parameters and no memory, and saving neither. */
  public FlightComputer computer(int node) {
    return computer(node, SavedParameters.NONE, SavedMemory.NONE, saved -> {});
  }

  public FlightComputer computer(
      int node, SavedParameters parameters, SavedMemory memory, Consumer<SavedParameters> save) {
    return new FlightComputer(() -> topology(node), limits.get(node), parameters, memory, save);
  }

  public Dictionary dictionary(int node) {
    int first = isAlike() ? limits.indexOf(limits.get(node)) : node;
    return dictionaries.computeIfAbsent(first, n -> computer(n).dictionary());
  }

  /** Each node's. A limit that names no node is for all that have its channel. */
  private List<List<Limit>> readLimits(List<Section> items) {
    if (items.isEmpty()) {
      return Collections.nCopies(nodes().size(), List.of());
    }
    List<Dictionary> declared =
        IntStream.range(0, isAlike() ? 1 : nodes().size())
            .mapToObj(node -> new FlightComputer(() -> topology(node)).dictionary())
            .toList();
    List<List<String>> channels = declared.stream().map(Dictionary::channelNames).toList();
    List<String> anywhere = channels.stream().flatMap(List::stream).distinct().toList();
    List<List<Limit>> byNode = nodes().stream().<List<Limit>>map(n -> new ArrayList<>()).toList();
    for (Section item : items) {
      Optional<Integer> named = item.find(LimitKeys.SPACECRAFT).map(this::find);
      String channel = LimitKeys.known(item, LimitKeys.CHANNEL, anywhere);
      for (int node = 0; node < nodes().size(); node++) {
        int kind = isAlike() ? 0 : node;
        if (named.isPresent() ? named.get() == node : channels.get(kind).contains(channel)) {
          byNode
              .get(node)
              .add(LimitKeys.read(item, channels.get(kind), declared.get(kind).commands()));
        }
      }
    }
    return byNode;
  }

  private Topology topology(int node) {
    Topology topology = deployment.topology().apply(node);
    if (topology.rate().hertz() != rate.hertz()) {
      throw new TopologyException(
          "%s builds a topology at %s Hz for a run at %s Hz; build it at the rate that deploy is given"
              .formatted(application.name(), topology.rate().hertz(), rate.hertz()));
    }
    return topology;
  }

  private static CycleRate rate(Application application, Section settings) {
    Optional<Node> usual =
        application.keys().all().stream()
            .filter(key -> key.name().equals(RunKeys.CYCLE_HZ.name()))
            .findFirst()
            .flatMap(Key::fallback);
    return RunKeys.rate(settings, usual.map(RunKeys.CYCLE_HZ::byDefault).orElse(RunKeys.CYCLE_HZ));
  }
}
