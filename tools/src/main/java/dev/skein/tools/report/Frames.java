package dev.skein.tools.report;

import java.util.Arrays;
import java.util.function.Supplier;

/** Rows of numbers for several tracks, in fixed memory: those of evenly spaced samples. */
final class Frames {
  private static final int MOST = 4096;

  private final int width;
  private final int capacity;
  private final float[][] tracks;
  private int stride = 1;

  /** {@code budget} bounds all numbers together. */
  Frames(int count, int width, int budget) {
    this.width = width;
    capacity = Math.min(MOST, budget / (width * count));
    tracks = new float[count][width * capacity];
    Arrays.stream(tracks).forEach(track -> Arrays.fill(track, Float.NaN));
  }

  /** Samples count from 0, and may come in any order. Only a row that is kept is asked for. */
  void add(int track, int sample, Supplier<double[]> row) {
    while (sample / stride >= capacity) {
      Arrays.stream(tracks).forEach(this::dropOddFrames);
      stride *= 2;
    }
    if (sample % stride == 0) {
      put(row.get(), tracks[track], sample / stride);
    }
  }

  /** In samples from one frame to the next. */
  int stride() {
    return stride;
  }

  /** A copy of a track's first frames, with NaN where a row never came. */
  float[] first(int track, int frames) {
    return Arrays.copyOf(tracks[track], width * frames);
  }

  void put(double[] row, float[] track, int frame) {
    for (int i = 0; i < width; i++) {
      track[width * frame + i] = (float) row[i];
    }
  }

  private void dropOddFrames(float[] track) {
    int kept = (capacity + 1) / 2;
    for (int frame = 1; frame < kept; frame++) {
      System.arraycopy(track, 2 * width * frame, track, width * frame, width);
    }
    Arrays.fill(track, width * kept, track.length, Float.NaN);
  }
}
