package dev.skein.sensors.wheel;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.Arrays;

/** The wheels' axes, by the data sheet. A set of wheels is an int with a bit for each. */
public final class WheelPyramid {
  public static final int ALL = (1 << WheelSpec.COUNT) - 1;

  private static final Vec3[] AXES = {
    new Vec3(1, 1, 1).normalize(),
    new Vec3(-1, 1, 1).normalize(),
    new Vec3(-1, -1, 1).normalize(),
    new Vec3(1, -1, 1).normalize()
  };

  /** For each set of wheels, the rows of the pseudo-inverse of their axes. */
  private static final Vec3[][] SHARES = new Vec3[ALL + 1][];

  static {
    Arrays.setAll(SHARES, WheelPyramid::pseudoInverse);
  }

  private WheelPyramid() {}

  /** Writes the sum of a torque or a momentum on each wheel, in body axes, and returns it. */
  public static Vec3 toBody(double[] wheels, Vec3 result) {
    result.zero();
    for (int unit = 0; unit < WheelSpec.COUNT; unit++) {
      result.addScaled(wheels[unit], AXES[unit]);
    }
    return result;
  }

  /** Whether these wheels can turn the body about every axis. Any three can. */
  public static boolean spans(int wheels) {
    return Integer.bitCount(wheels) >= 3;
  }

  /** One wheel's least-squares share of a vector; zero if the wheels do not span the axes. */
  public static double share(int wheels, int unit, Vec3 vectorBody) {
    return SHARES[wheels][unit].dot(vectorBody);
  }

  /** Equal torques with these signs on all four wheels leave the body alone. */
  static int nullSign(int unit) {
    return unit % 2 == 0 ? 1 : -1;
  }

  /** Wheels that do not span the axes are all left alone. */
  static boolean drives(int wheels, int unit) {
    return spans(wheels) && has(wheels, unit);
  }

  static boolean has(int wheels, int unit) {
    return (wheels & (1 << unit)) != 0;
  }

  private static Vec3[] pseudoInverse(int wheels) {
    Mat3 gram = new Mat3();
    for (int unit = 0; unit < WheelSpec.COUNT; unit++) {
      for (int row = 0; row < 3 && has(wheels, unit); row++) {
        gram.row(row).addScaled(AXES[unit].get(row), AXES[unit]);
      }
    }
    Mat3 inverse = spans(wheels) ? new Mat3().setInverse(gram) : new Mat3();
    Vec3[] rows = new Vec3[WheelSpec.COUNT];
    for (int unit = 0; unit < WheelSpec.COUNT; unit++) {
      rows[unit] = has(wheels, unit) ? AXES[unit].copy().transform(inverse) : new Vec3();
    }
    return rows;
  }
}
