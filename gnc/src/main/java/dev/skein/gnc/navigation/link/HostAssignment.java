package dev.skein.gnc.navigation.link;

import dev.skein.sensors.formation.LinkGraph;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Shares the links' filters out evenly, by eq. 14 of Wang, Zhao and You.
 *
 * <p>The iteration needs only the graph, which every computer is given. So each runs all of it for
 * itself, from the same pseudo-random start, and no loss, delay or reboot can make two disagree.
 */
final class HostAssignment {
  private static final double SETTLED = 1e-10;

  /** Bounds the time taken at boot. Only graphs of many dozens of craft stop here. */
  private static final int MAX_SHARE_UPDATES = 2_000_000;

  /** A share that settles on a half goes to the link's first craft, from whichever side it came. */
  private static final double TIE = 0.5 - 1e-6;

  private HostAssignment() {}

  /** The craft that hosts each link, in the order of the edges. */
  static int[] hosts(LinkGraph graph) {
    LinkGraph.Edge[] edges = graph.edges().toArray(LinkGraph.Edge[]::new);
    Random start = new Random(edges.length);
    double[] shares = new double[edges.length];
    Arrays.setAll(shares, link -> start.nextBoolean() ? 1 : 0);
    double[] loads = new double[graph.size()];
    double change = 1;
    for (int work = 0; change > SETTLED && work < MAX_SHARE_UPDATES; work += edges.length) {
      change = balance(edges, shares, loads);
    }
    return IntStream.range(0, edges.length)
        .map(link -> shares[link] >= TIE ? edges[link].from() : edges[link].to())
        .toArray();
  }

  /** One round of s_ij -= a_ij (s_i - s_j) / n. Returns the largest change. */
  private static double balance(LinkGraph.Edge[] edges, double[] shares, double[] loads) {
    Arrays.fill(loads, 0);
    for (int link = 0; link < edges.length; link++) {
      loads[edges[link].from()] += shares[link];
      loads[edges[link].to()] += 1 - shares[link];
    }
    double largest = 0;
    for (int link = 0; link < edges.length; link++) {
      LinkGraph.Edge edge = edges[link];
      double excess = edge.weight() * (loads[edge.from()] - loads[edge.to()]) / loads.length;
      double share = Math.max(0, Math.min(1, shares[link] - excess));
      largest = Math.max(largest, Math.abs(share - shares[link]));
      shares[link] = share;
    }
    return largest;
  }
}
