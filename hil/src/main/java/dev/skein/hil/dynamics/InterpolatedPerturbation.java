package dev.skein.hil.dynamics;

import dev.skein.hil.environment.Perturbation;
import dev.skein.hil.geometry.Vector;

/**
 * A perturbation through one second. Orekit's models are slow and their forces small and smooth, so
 * they are asked only at each half second, along a coasting path, with a parabola in between.
 */
final class InterpolatedPerturbation {
  private final Perturbation perturbation;
  private final Samples samples = new Samples();
  private final Vector position = new Vector();
  private final Vector velocity = new Vector();
  private final Vector coasting = new Vector();
  private long nextSecond;
  private double elapsed = 1;

  InterpolatedPerturbation(
      Perturbation perturbation, Vector positionEci, Vector velocityEci, double mass) {
    this.perturbation = perturbation;
    perturbation.acceleration(0, positionEci, velocityEci, mass, samples.end);
  }

  /** Called at each whole second, from 0. */
  void beginSecond(Trajectory path, double mass) {
    path.naturalAcceleration(coasting);
    samples.start.set(samples.end);
    sample(0.5, path, mass, samples.middle);
    sample(1, path, mass, samples.end);
    nextSecond++;
    elapsed = 0;
  }

  void pass(double seconds) {
    elapsed += seconds;
  }

  /** Adds the perturbation so many seconds from now. */
  void addTo(Vector acceleration, double ahead) {
    double s = elapsed + ahead;
    acceleration
        .plus((1 - s) * (1 - 2 * s), samples.start)
        .plus(4 * s * (1 - s), samples.middle)
        .plus(s * (2 * s - 1), samples.end);
  }

  private void sample(double ahead, Trajectory path, double mass, Vector result) {
    position
        .set(path.positionEci())
        .plus(ahead, path.velocityEci())
        .plus(ahead * ahead / 2, coasting);
    velocity.set(path.velocityEci()).plus(ahead, coasting);
    perturbation.acceleration((double) nextSecond + ahead, position, velocity, mass, result);
  }
}
