package dev.skein.sensors.crosslink;

import java.util.Arrays;

/** The state of the radio to each neighbour, in the order of {@code LinkGraph.neighbours}. */
public final class Neighbours {
  /** True once a neighbour has not been heard for several seconds. */
  public final boolean[] silent;

  /** Cycles from sending to arrival, as last measured; 1 until then. */
  public final int[] latency;

  public Neighbours(int count) {
    silent = new boolean[count];
    latency = new int[count];
    Arrays.fill(latency, 1);
  }

  public boolean allSilent() {
    for (boolean one : silent) {
      if (!one) {
        return false;
      }
    }
    return true;
  }
}
