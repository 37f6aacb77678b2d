package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.tools.page.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Traces on one time axis, thinned in fixed memory so that every peak survives.
 *
 * <p>Each bin of time keeps its least and its greatest sample, and is drawn as those two, in the
 * order in which they came. Bins begin two samples wide, which loses nothing, and double whenever
 * the run outgrows them. The order in which samples are added makes no difference.
 */
final class Envelope {
  private static final int MOST_POINTS = 8192;

  private final double period;
  private final int budget;
  private final List<Trace> traces = new ArrayList<>();
  private int doublings = 1;
  private int lastSample = -1;

  /** Samples come at multiples of {@code period}; {@code budget} bounds all points together. */
  Envelope(int traceCount, double period, int budget) {
    this.period = period;
    this.budget = budget;
    for (int i = 0; i < traceCount; i++) {
      addTrace();
    }
  }

  /** Returns its number. The others give up points to make room for it. */
  int addTrace() {
    traces.add(new Trace());
    makeRoom();
    return traces.size() - 1;
  }

  int traceCount() {
    return traces.size();
  }

  /** A value that is not finite leaves a gap. */
  void add(int trace, double time, double value) {
    int sample = (int) Math.round(time / period);
    lastSample = Math.max(lastSample, sample);
    makeRoom();
    if (Float.isFinite((float) value)) {
      traces.get(trace).add(sample >> doublings, sample, (float) value);
    }
  }

  /** The time between points. */
  double step() {
    return period * samplesPerPoint();
  }

  /** Point i stands at i steps from time 0, and is NaN in a gap. */
  float[] points(int trace) {
    float[] points = new float[pointCount()];
    for (int point = 0; point < points.length; point++) {
      points[point] = traces.get(trace).point(point, samplesPerPoint());
    }
    return points;
  }

  /** Writes the fields that describe the time axis. */
  void writeAxis(JsonGenerator json) throws IOException {
    json.writeNumberField("step", step());
    json.writeNumberField("points", pointCount());
    json.writeNumberField("samplesPerPoint", samplesPerPoint());
  }

  /** Writes {@code count} traces, from {@code first} on, as an array. */
  void writeTraces(JsonGenerator json, String name, int first, int count) throws IOException {
    json.writeArrayFieldStart(name);
    for (int trace = first; trace < first + count; trace++) {
      Page.floats(json, points(trace));
    }
    json.writeEndArray();
  }

  private void makeRoom() {
    int bins = Math.max(1, Math.min(MOST_POINTS, budget / traces.size()) / 2);
    while (lastSample >> doublings >= bins) {
      traces.forEach(Trace::mergePairs);
      doublings++;
    }
  }

  private int samplesPerPoint() {
    return 1 << (doublings - 1);
  }

  /** A thinned bin needs both its points, even if the run ended in its first half. */
  private int pointCount() {
    return doublings == 1 ? lastSample + 1 : 2 * ((lastSample >> doublings) + 1);
  }

  /** For each bin, its two extremes and the numbers of their samples. */
  private static final class Trace {
    private static final int EMPTY = -1;

    private float[] low = {};
    private float[] high = {};
    private int[] lowAt = {};
    private int[] highAt = {};

    /** Of equal values the first is the low and the last the high, so a flat line has both. */
    void add(int bin, int sample, float value) {
      if (bin >= low.length) {
        resize(2 * bin + 1);
      }
      boolean empty = lowAt[bin] == EMPTY;
      if (empty || value < low[bin] || (value == low[bin] && sample < lowAt[bin])) {
        low[bin] = value;
        lowAt[bin] = sample;
      }
      if (empty || value > high[bin] || (value == high[bin] && sample > highAt[bin])) {
        high[bin] = value;
        highAt[bin] = sample;
      }
    }

    void mergePairs() {
      for (int bin = 1; bin < low.length; bin++) {
        if (lowAt[bin] != EMPTY) {
          add(bin / 2, lowAt[bin], low[bin]);
          add(bin / 2, highAt[bin], high[bin]);
          lowAt[bin] = EMPTY;
        }
      }
      resize((low.length + 1) / 2);
    }

    private void resize(int bins) {
      int kept = Math.min(bins, low.length);
      low = Arrays.copyOf(low, bins);
      high = Arrays.copyOf(high, bins);
      lowAt = Arrays.copyOf(lowAt, bins);
      highAt = Arrays.copyOf(highAt, bins);
      Arrays.fill(lowAt, kept, bins, EMPTY);
    }

    float point(int point, int samplesPerPoint) {
      int bin = point / 2;
      if (bin >= low.length || lowAt[bin] == EMPTY) {
        return Float.NaN;
      }
      boolean lone = lowAt[bin] == highAt[bin] && low[bin] == high[bin];
      if (lone && lowAt[bin] / samplesPerPoint != point) {
        return Float.NaN;
      }
      boolean lowFirst = lowAt[bin] < highAt[bin];
      return lowFirst == (point % 2 == 0) ? low[bin] : high[bin];
    }
  }
}
