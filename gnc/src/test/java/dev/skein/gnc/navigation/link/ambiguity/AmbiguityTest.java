package dev.skein.gnc.navigation.link.ambiguity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmbiguityTest {
  private static final double SAMPLE_SIGMA = 0.47;

  private final Ambiguity ambiguity = new Ambiguity(SAMPLE_SIGMA, 0);

  @ParameterizedTest
  @CsvSource({"7.2, 0.08, true", "7.0, 0.09, false", "7.3, 0.08, false", "7.1, 0.001, false"})
  void anEstimateIsFixedOnlyIfItIsPreciseAndNearAWholeNumber(
      double estimate, double sigma, boolean fixed) {
    ambiguity.offer(estimate, sigma);
    assertEquals(fixed, ambiguity.isFixed());
  }

  @ParameterizedTest
  @CsvSource({"7, false", "8, true"})
  void thePseudorangesContradictJustAWrongFix(double fixedAt, boolean wrong) {
    ambiguity.offer(fixedAt, 0);
    Random noise = new Random(1);
    for (int sample = 1; sample < 10_000; sample++) {
      ambiguity.average(7 + SAMPLE_SIGMA * noise.nextGaussian());
      if (sample > 30 || !wrong) {
        assertEquals(wrong, ambiguity.isContradicted());
      }
    }
  }
}
