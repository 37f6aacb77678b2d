package dev.skein.hil.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultipathPatternTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "2, 0.98", "10, 0.61", "40, 0"})
  void itHasItsSigmaAndChangesOverTenDegrees(double degrees, double correlation) {
    Noise noise = new Noise(1, "a", "test");
    Vector beside =
        Vector.of(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    int antennas = 3000;
    double covariance = 0;
    for (int i = 0; i < antennas; i++) {
      MultipathPattern pattern = new MultipathPattern(0.02, noise);
      covariance += pattern.toward(Vector.unit(0)) * pattern.toward(beside) / antennas;
    }
    assertEquals(correlation, covariance / (0.02 * 0.02), 0.08);
  }
}
