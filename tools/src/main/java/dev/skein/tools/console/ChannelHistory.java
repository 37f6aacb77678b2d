package dev.skein.tools.console;

import java.util.Arrays;

/** The recent values of every craft's channels: a ring with one slot for each telemetry period. */
final class ChannelHistory {
  private static final int MOST_SLOTS = 3600;
  private static final int MOST_VALUES = 4_000_000;

  private final int channels;
  private final float[][] slots;
  private long first = -1;
  private long newest = -1;

  ChannelHistory(int spacecraft, int channels) {
    this.channels = channels;
    int width = spacecraft * channels;
    slots = new float[Math.max(2, Math.min(MOST_SLOTS, MOST_VALUES / width))][width];
  }

  /** Keeps the value unless its slot has left the ring. */
  void put(long slot, int craft, int channel, double value) {
    for (long next = Math.max(newest + 1, slot - slots.length + 1); next <= slot; next++) {
      Arrays.fill(row(next), Float.NaN);
    }
    first = first < 0 ? slot : first;
    newest = Math.max(newest, slot);
    if (slot >= oldest()) {
      row(slot)[craft * channels + channel] = (float) value;
    }
  }

  /** NaN where nothing was heard, or it has been forgotten. */
  float get(long slot, int craft, int channel) {
    return slot >= oldest() && slot <= newest ? row(slot)[craft * channels + channel] : Float.NaN;
  }

  long oldest() {
    return Math.max(Math.max(0, first), newest - slots.length + 1);
  }

  /** From the oldest slot to the newest. */
  float[] series(int craft, int channel) {
    float[] values = new float[(int) (newest - oldest() + 1)];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(oldest() + i, craft, channel);
    }
    return values;
  }

  private float[] row(long slot) {
    return slots[(int) (slot % slots.length)];
  }
}
