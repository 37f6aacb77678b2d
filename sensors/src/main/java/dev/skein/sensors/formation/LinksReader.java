package dev.skein.sensors.formation;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Shape;
import dev.skein.fsw.settings.Type;
import dev.skein.sensors.formation.LinkGraph.Edge;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads {@code links}: a named pattern, or a list of pairs. */
final class LinksReader {
  static final int MAX_LINKS = 2000;

  private enum Layout {
    CHAIN,
    RING,
    FULL
  }

  private static final Type<Layout> LAYOUT = Type.choice(Layout.values());
  private static final Type<List<List<Node>>> PAIRS = Type.ANY.list(2, 3).list(0, MAX_LINKS);

  static final Key<Node> KEY =
      Key.of(
              "links",
              new Type<Node>(new Shape.AnyOf(List.of(LAYOUT.shape(), PAIRS.shape())), node -> node),
              "chain, ring, full, or a list of [from, to] or [from, to, weight].")
          .byDefault("chain");

  private LinksReader() {}

  static LinkGraph read(Section scenario, List<String> names) {
    Node node = scenario.get(KEY);
    List<Edge> edges =
        node instanceof Node.Sequence
            ? listed(node, names)
            : laidOut(LAYOUT.read(node), names.size());
    if (edges.size() > MAX_LINKS) {
      throw scenario.error(
          KEY, "makes " + edges.size() + " links, and the limit is " + MAX_LINKS + "; use fewer");
    }
    LinkGraph graph = new LinkGraph(names.size(), edges);
    int[] hops = graph.hopsFrom(0);
    List<String> cutOff =
        IntStream.range(0, hops.length).filter(i -> hops[i] < 0).mapToObj(names::get).toList();
    if (!cutOff.isEmpty()) {
      throw scenario.error(
          KEY,
          "the graph is in pieces: nothing connects "
              + String.join(", ", cutOff)
              + " to "
              + names.get(0)
              + "; add a link such as ["
              + names.get(0)
              + ", "
              + cutOff.get(0)
              + "]");
    }
    return graph;
  }

  private static List<Edge> laidOut(Layout layout, int size) {
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      int last = layout == Layout.FULL ? size - 1 : Math.min(from + 1, size - 1);
      for (int to = from + 1; to <= last; to++) {
        edges.add(new Edge(from, to, 1));
      }
    }
    if (layout == Layout.RING && size > 2) {
      edges.add(new Edge(size - 1, 0, 1));
    }
    return edges;
  }

  private static List<Edge> listed(Node node, List<String> names) {
    List<Edge> edges = new ArrayList<>();
    Set<Set<Integer>> seen = new HashSet<>();
    for (List<Node> link : PAIRS.read(node)) {
      int from = Formation.find(link.get(0), names);
      int to = Formation.find(link.get(1), names);
      if (from == to) {
        throw link.get(1).place().error("links " + names.get(to) + " to itself; name two craft");
      }
      if (!seen.add(Set.of(from, to))) {
        throw link.get(0).place().error("repeats a link; each works both ways, so give it once");
      }
      edges.add(new Edge(from, to, link.size() == 3 ? Type.positive(1).read(link.get(2)) : 1));
    }
    return edges;
  }
}
