package dev.skein.sensors.vehicle;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import java.util.List;

/**
 * The geometry of any number of wheels. A set of them is an int with a bit for each. It keeps the
 * pseudo-inverse of the set last asked about, so each component needs its own.
 */
@Internal
public final class WheelArray {
  /** Of the axes' Gram determinant. Three axes within half a degree of a plane fall below it. */
  private static final double LEAST_VOLUME = 1e-4;

  private static final double ROUNDING = 1e-9;

  private final Vec3[] axes;
  private final Vec3[] shares;
  private final double[] idlePattern;
  private final Mat3 gram = new Mat3();
  private final Mat3 inverse = new Mat3();
  private int chosen;
  private boolean spanning;

  /** Takes unit vectors. */
  public WheelArray(List<Vec3> spinAxes) {
    axes = spinAxes.toArray(Vec3[]::new);
    shares = spinAxes.stream().map(axis -> new Vec3()).toArray(Vec3[]::new);
    idlePattern = new double[axes.length];
    findIdlePattern();
  }

  public int count() {
    return axes.length;
  }

  public int all() {
    return (1 << axes.length) - 1;
  }

  /** Writes the sum of a torque or a momentum on each wheel, in body axes, and returns it. */
  public Vec3 toBody(double[] wheels, Vec3 result) {
    result.zero();
    for (int unit = 0; unit < axes.length; unit++) {
      result.addScaled(wheels[unit], axes[unit]);
    }
    return result;
  }

  /** Whether these wheels can turn the body about every axis. */
  public boolean spans(int wheels) {
    choose(wheels);
    return spanning;
  }

  /** One wheel's least-squares share of a vector; zero if the wheels do not span the axes. */
  public double share(int wheels, int unit, Vec3 vectorBody) {
    choose(wheels);
    return shares[unit].dot(vectorBody);
  }

  /** Torques in these proportions leave the body alone. The largest is 1, unless all are 0. */
  public double idlePattern(int unit) {
    return idlePattern[unit];
  }

  /** Alternates from unit to unit, which cancels round a pyramid. */
  public static int sign(int unit) {
    return unit % 2 == 0 ? 1 : -1;
  }

  /** The most that any motor must give for a torque of 1 about all three body axes at once. */
  double largestShare() {
    choose(all());
    double largest = 0;
    for (Vec3 row : shares) {
      largest = Math.max(largest, Math.abs(row.x) + Math.abs(row.y) + Math.abs(row.z));
    }
    return largest;
  }

  /** The alternating signs, less whatever of them the body would feel. */
  private void findIdlePattern() {
    for (int unit = 0; unit < axes.length; unit++) {
      idlePattern[unit] = sign(unit);
    }
    Vec3 felt = toBody(idlePattern, new Vec3());
    double largest = 0;
    for (int unit = 0; unit < axes.length; unit++) {
      idlePattern[unit] -= share(all(), unit, felt);
      largest = Math.max(largest, Math.abs(idlePattern[unit]));
    }
    for (int unit = 0; unit < axes.length; unit++) {
      idlePattern[unit] = largest > ROUNDING ? idlePattern[unit] / largest : 0;
    }
  }

  private void choose(int wheels) {
    if (wheels == chosen) {
      return;
    }
    chosen = wheels;
    gram.setDiagonal(0, 0, 0);
    for (int unit = 0; unit < axes.length; unit++) {
      for (int row = 0; row < 3 && (wheels >> unit & 1) != 0; row++) {
        gram.row(row).addScaled(axes[unit].get(row), axes[unit]);
      }
    }
    spanning = gram.determinant() > LEAST_VOLUME;
    if (spanning) {
      inverse.setInverse(gram);
    }
    for (int unit = 0; unit < axes.length; unit++) {
      if (spanning && (wheels >> unit & 1) != 0) {
        shares[unit].set(axes[unit]).transform(inverse);
      } else {
        shares[unit].zero();
      }
    }
  }
}
