package dev.skein.gnc.dynamics;

import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;

/**
 * The exact solution of the Clohessy-Wiltshire equations over one interval, with x radial and y
 * along track. A mean motion of zero gives the straight lines of deep space.
 */
public final class ClohessyWiltshire {
  private double n;
  private double t;
  private double cosine = 1;

  // With a = n t: sin(a) / n, (1 - cos a) / n^2 and (a - sin a) / n^3. None is singular at n = 0.
  private double first;
  private double second;
  private double third;

  /** Sets the mean motion and the interval, which may be negative, and returns this. */
  public ClohessyWiltshire over(double meanMotion, double seconds) {
    n = meanMotion;
    t = seconds;
    double a = n * t;
    double square = a * a;
    if (Math.abs(a) < 0.05) {
      third = t * t * t / 6 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72)));
      second = t * t / 2 * (1 - square / 12 * (1 - square / 30 * (1 - square / 56)));
    } else {
      double halfSine = Trig.sin(a / 2);
      third = (a - Trig.sin(a)) / (n * n * n);
      second = 2 * halfSine * halfSine / (n * n);
    }
    first = t - n * n * third;
    cosine = 1 - n * n * second;
    return this;
  }

  /** Moves a state freely over the interval, in place. */
  public void drift(Vec3 position, Vec3 velocity) {
    double x = position.x;
    double z = position.z;
    double n2 = n * n;
    position.set(
        (1 + 3 * n2 * second) * x + first * velocity.x + 2 * n * second * velocity.y,
        position.y
            - 6 * n2 * n * third * x
            - 2 * n * second * velocity.x
            + (4 * first - 3 * t) * velocity.y,
        cosine * z + first * velocity.z);
    velocity.set(
        3 * n2 * first * x + cosine * velocity.x + 2 * n * first * velocity.y,
        -6 * n2 * n * second * x - 2 * n * first * velocity.x + (4 * cosine - 3) * velocity.y,
        -n2 * first * z + cosine * velocity.z);
  }

  /** Moves a state over the interval under a constant acceleration, in place. */
  public void drift(Vec3 position, Vec3 velocity, Vec3 thrust) {
    drift(position, velocity);
    position.x += second * thrust.x + 2 * n * third * thrust.y;
    position.y += -2 * n * third * thrust.x + (4 * second - 1.5 * t * t) * thrust.y;
    position.z += second * thrust.z;
    velocity.x += first * thrust.x + 2 * n * second * thrust.y;
    velocity.y += -2 * n * second * thrust.x + (4 * first - 3 * t) * thrust.y;
    velocity.z += first * thrust.z;
  }

  /** Writes the free acceleration at a state, and returns it. */
  public Vec3 acceleration(Vec3 position, Vec3 velocity, Vec3 result) {
    return result.set(
        3 * n * n * position.x + 2 * n * velocity.y, -2 * n * velocity.x, -n * n * position.z);
  }
}
