package dev.skein.gnc.signal;

import java.util.stream.Stream;

/** An estimate for each neighbour, in the order of {@code LinkGraph.neighbours}. */
public final class LinkEstimates {
  private final LinkEstimate[] links;

  public LinkEstimates(int neighbours) {
    links = Stream.generate(LinkEstimate::new).limit(neighbours).toArray(LinkEstimate[]::new);
  }

  public int size() {
    return links.length;
  }

  public LinkEstimate get(int neighbourIndex) {
    return links[neighbourIndex];
  }
}
