package dev.skein.gnc.navigation.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.sensors.formation.LinkGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostAssignmentTest {
  @Property(seed = "1", tries = 100)
  void onAChainNobodyHostsMoreThanOneHoweverItIsWritten(
      @ForAll @IntRange(min = 2, max = 21) int size, @ForAll long seed) {
    Random random = new Random(seed);
    List<LinkGraph.Edge> edges = new ArrayList<>();
    for (int i = 1; i < size; i++) {
      int flip = random.nextInt(2);
      edges.add(new LinkGraph.Edge(i - 1 + flip, i - flip, random.nextDouble(0.2, 1)));
    }
    Collections.shuffle(edges, random);
    assertEquals(1, mostHosted(new LinkGraph(size, edges)));
  }

  @Test
  void theHubOfAStarHostsNothing() {
    var spokes = IntStream.range(1, 8).mapToObj(i -> new LinkGraph.Edge(0, i, 1)).toList();
    assertArrayEquals(
        IntStream.range(1, 8).toArray(), HostAssignment.hosts(new LinkGraph(8, spokes)));
  }

  @Test
  void aShareOfExactlyAHalfGoesToTheFirstCraftNamed() {
    assertArrayEquals(
        new int[] {0},
        HostAssignment.hosts(new LinkGraph(2, List.of(new LinkGraph.Edge(0, 1, 0.8)))));
    assertArrayEquals(
        new int[] {1},
        HostAssignment.hosts(new LinkGraph(2, List.of(new LinkGraph.Edge(1, 0, 0.8)))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 12})
  void onAFullGraphNobodyHostsFarMoreThanHalfItsLinks(int size) {
    List<LinkGraph.Edge> edges = new ArrayList<>();
    for (int to = 0; to < size; to++) {
      for (int from = 0; from < to; from++) {
        edges.add(new LinkGraph.Edge(from, to, 1));
      }
    }
    assertTrue(mostHosted(new LinkGraph(size, edges)) <= size / 2 + 2);
  }

  private static int mostHosted(LinkGraph graph) {
    int[] hosted = new int[graph.size()];
    Arrays.stream(HostAssignment.hosts(graph)).forEach(host -> hosted[host]++);
    return Arrays.stream(hosted).max().orElseThrow();
  }
}
