package dev.skein.tools.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  private static final double PERIOD = 0.1;

  private static float[] noise(int count, long seed) {
    Random random = new Random(seed);
    float[] samples = new float[count];
    for (int i = 0; i < count; i++) {
      samples[i] = Math.round(20 * random.nextGaussian());
    }
    return samples;
  }

  private static Envelope thinned(float[] samples, int budget, List<Integer> order) {
    Envelope envelope = new Envelope(1, PERIOD, budget);
    order.forEach(i -> envelope.add(0, i * PERIOD, samples[i]));
    return envelope;
  }

  private static List<Integer> rising(int count) {
    return IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void whatFitsIsKeptExactlyWithItsGaps() {
    float[] samples = {3, 3, Float.NaN, 1, 7, Float.NaN, Float.NaN, Float.NaN, 2, -1, 5};
    Envelope envelope = thinned(samples, 12, rising(samples.length));
    assertArrayEquals(samples, envelope.points(0));
    assertEquals(PERIOD, envelope.step());
  }

  @Property(seed = "1")
  void eachPairOfPointsIsTheLeastAndGreatestOfItsStretch(
      @ForAll @IntRange(min = 1, max = 3000) int count,
      @ForAll @IntRange(min = 2, max = 200) int budget,
      @ForAll long seed) {
    float[] samples = noise(count, seed);
    Envelope envelope = thinned(samples, budget, rising(count));
    float[] points = envelope.points(0);
    assertTrue(points.length <= budget);
    int width = 2 * (int) Math.round(envelope.step() / PERIOD);
    for (int from = 0; from < count; from += width) {
      var raw = extremes(samples, from, from + width);
      var kept = extremes(points, 2 * from / width, 2 * from / width + 2);
      assertEquals(raw.getMin(), kept.getMin());
      assertEquals(raw.getMax(), kept.getMax());
    }
  }

  @Property(seed = "1")
  void rowsMayComeInAnyOrder(@ForAll @IntRange(min = 1, max = 1000) int count, @ForAll long seed) {
    float[] samples = noise(count, seed);
    List<Integer> shuffled = rising(count);
    Collections.shuffle(shuffled, new Random(seed));
    assertArrayEquals(
        thinned(samples, 50, rising(count)).points(0), thinned(samples, 50, shuffled).points(0));
  }

  @Test
  void aFallingLineStaysFalling() {
    Envelope envelope = new Envelope(1, 1, 4);
    IntStream.range(0, 16).forEach(t -> envelope.add(0, t, -t));
    assertArrayEquals(new float[] {0, -7, -8, -15}, envelope.points(0));
  }

  private static DoubleSummaryStatistics extremes(float[] values, int from, int to) {
    return IntStream.range(from, Math.min(to, values.length))
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
