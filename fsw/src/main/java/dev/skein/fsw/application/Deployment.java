package dev.skein.fsw.application;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.component.TopologyException;
import dev.skein.fsw.settings.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * An application's computers, called nodes and numbered from 0.
 *
 * @param nodes their names, which go into topics and file names
 * @param topology builds one node's components afresh at each call
 * @param alike whether all nodes declare the same things, so that one dictionary serves them all
 */
public record Deployment(List<String> nodes, IntFunction<Topology> topology, boolean alike) {
  private static final int MOST_NODES = 1000;

  public Deployment {
    nodes = List.copyOf(nodes);
    // Some file systems ignore case.
    long distinct = nodes.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count();
    if (nodes.isEmpty()
        || nodes.size() > MOST_NODES
        || distinct < nodes.size()
        || !nodes.stream().allMatch(name -> name.matches("[A-Za-z0-9_-]{1,40}"))) {
      throw new TopologyException(
          "A deployment needs 1 to %s different names of 1 to 40 letters, digits, - and _; it has %s"
              .formatted(MOST_NODES, Spelling.quote(nodes.toString())));
    }
  }

  public static Deployment of(String node, Supplier<Topology> topology) {
    return new Deployment(List.of(node), only -> topology.get(), true);
  }

  public static Deployment of(List<String> nodes, IntFunction<Topology> topology) {
    return new Deployment(nodes, topology, nodes.size() == 1);
  }
}
