package dev.skein.hil.device;

import dev.skein.fsw.math.Trig;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.vehicle.AffSpec;

/**
 * One antenna's steady error, as a function of the line of sight in body axes.
 *
 * <p>It is a sum of plane waves with normal wave vectors and amplitudes. So it is normal in any one
 * direction, and two directions an angle a apart have the correlation exp(-a^2 / 2 L^2), where L is
 * {@link AffSpec#MULTIPATH_ANGLE}.
 */
final class MultipathPattern {
  private static final int WAVES = 32;

  private record Wave(Vector number, double cosine, double sine) {}

  private final Wave[] waves;

  MultipathPattern(double sigma, Noise noise) {
    waves = new Wave[sigma == 0 ? 0 : WAVES];
    double amplitude = sigma / Math.sqrt(WAVES);
    for (int i = 0; i < waves.length; i++) {
      Vector number = noise.blur(new Vector(), 1 / AffSpec.MULTIPATH_ANGLE);
      waves[i] = new Wave(number, noise.normal(amplitude), noise.normal(amplitude));
    }
  }

  /** The error toward a unit vector. */
  double toward(Vector sightBody) {
    double error = 0;
    for (Wave wave : waves) {
      double angle = wave.number.dot(sightBody);
      error += wave.cosine * Trig.cos(angle) + wave.sine * Trig.sin(angle);
    }
    return error;
  }
}
