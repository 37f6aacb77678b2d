package dev.skein.sensors.formation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/** Who can talk to and measure whom: a connected, undirected, weighted graph of spacecraft. */
public final class LinkGraph {
  /** A link between two spacecraft, by their numbers, in the direction that it was written. */
  public record Edge(int from, int to, double weight) {}

  private final List<Edge> edges;
  private final int[][] neighbours;
  private final int[][] edgeBetween;

  public LinkGraph(int size, List<Edge> edges) {
    this.edges = List.copyOf(edges);
    edgeBetween = new int[size][size];
    for (int[] row : edgeBetween) {
      Arrays.fill(row, -1);
    }
    for (int i = 0; i < edges.size(); i++) {
      edgeBetween[edges.get(i).from()][edges.get(i).to()] = i;
      edgeBetween[edges.get(i).to()][edges.get(i).from()] = i;
    }
    neighbours = new int[size][];
    Arrays.setAll(neighbours, a -> IntStream.range(0, size).filter(b -> linked(a, b)).toArray());
  }

  public int size() {
    return neighbours.length;
  }

  public List<Edge> edges() {
    return edges;
  }

  /** A craft's neighbours, in rising order. Allocates a copy. */
  public int[] neighbours(int craft) {
    return neighbours[craft].clone();
  }

  public int degree(int craft) {
    return neighbours[craft].length;
  }

  /** Where {@code other} stands among a craft's neighbours; -1 if it is not one. */
  public int neighbourIndex(int craft, int other) {
    return Math.max(-1, Arrays.binarySearch(neighbours[craft], other));
  }

  /** The number of the link between two craft; -1 if there is none, or no such craft. */
  public int edgeIndex(int a, int b) {
    return a < 0 || b < 0 || a >= size() || b >= size() ? -1 : edgeBetween[a][b];
  }

  public boolean linked(int a, int b) {
    return edgeIndex(a, b) >= 0;
  }

  /** Zero where there is no link. */
  public double weight(int a, int b) {
    return linked(a, b) ? edges.get(edgeIndex(a, b)).weight() : 0;
  }

  /** The fewest links from one craft to each; -1 for those out of its reach. Allocates. */
  public int[] hopsFrom(int origin) {
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    hops[origin] = 0;
    Queue<Integer> frontier = new ArrayDeque<>(List.of(origin));
    while (!frontier.isEmpty()) {
      int craft = frontier.remove();
      for (int next : neighbours[craft]) {
        if (hops[next] < 0) {
          hops[next] = hops[craft] + 1;
          frontier.add(next);
        }
      }
    }
    return hops;
  }
}
