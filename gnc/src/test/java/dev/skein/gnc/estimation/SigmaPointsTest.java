package dev.skein.gnc.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SigmaPointsTest {
  /** Eqs. 18 and 19, point by point. */
  static double coordinate(SigmaPoints points, int point, int axis) {
    if (point == 0 || point > axis + 2) {
      return 0;
    }
    return point == axis + 2 ? points.reach(axis) : -points.reach(axis);
  }

  @Property(seed = "1", tries = 50)
  void theSetHasUnitWeightZeroMeanAndUnitCovariance(
      @ForAll @IntRange(min = 1, max = 17) int dimension,
      @ForAll @DoubleRange(max = 0.95) double centreWeight) {
    SigmaPoints points = new SigmaPoints(dimension, centreWeight, 1, 0);
    assertEquals(1, expectation(points, p -> 1), 1e-12);
    for (int i = 0; i < dimension; i++) {
      int a = i;
      assertEquals(0, expectation(points, p -> coordinate(points, p, a)), 1e-12);
      for (int j = 0; j <= i; j++) {
        int b = j;
        double moment =
            expectation(points, p -> coordinate(points, p, a) * coordinate(points, p, b));
        assertEquals(a == b ? 1 : 0, moment, 1e-12);
      }
    }
  }

  @Test
  void aSetThatCannotExistIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> SigmaPoints.minimalSkew(0));
    assertThrows(IllegalArgumentException.class, () -> new SigmaPoints(3, 1, 1, 0));
    assertThrows(IllegalArgumentException.class, () -> SigmaPoints.minimalSkew(3).scaled(0));
    assertThrows(
        IllegalArgumentException.class,
        () -> new UnscentedFilter(2, 1, SigmaPoints.minimalSkew(3)));
  }

  private static double expectation(SigmaPoints points, IntToDoubleFunction f) {
    return IntStream.range(0, points.dimension() + 2)
        .mapToDouble(p -> points.weight(p) * f.applyAsDouble(p))
        .sum();
  }
}
