package dev.skein.sensors.wheel;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.WheelArray;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.Arrays;

/**
 * The default vehicle's wheels. A set of wheels is an int with a bit for each. Any vehicle's axes
 * are in its {@link WheelSpec}.
 */
public final class WheelPyramid {
  public static final int ALL = (1 << WheelSpec.COUNT) - 1;

  /** One for each set, so that none changes once it has been asked about that set. */
  private static final WheelArray[] SETS = new WheelArray[ALL + 1];

  static {
    Arrays.setAll(SETS, wheels -> new WheelArray(WheelSpec.pyramid()));
    for (int wheels = 0; wheels <= ALL; wheels++) {
      SETS[wheels].spans(wheels);
    }
  }

  private WheelPyramid() {}

  /** Writes the sum of a torque or a momentum on each wheel, in body axes, and returns it. */
  public static Vec3 toBody(double[] wheels, Vec3 result) {
    return SETS[ALL].toBody(wheels, result);
  }

  /** Whether these wheels can turn the body about every axis. Any three can. */
  public static boolean spans(int wheels) {
    return Integer.bitCount(wheels) >= 3;
  }

  /** One wheel's least-squares share of a vector; zero if the wheels do not span the axes. */
  public static double share(int wheels, int unit, Vec3 vectorBody) {
    return SETS[wheels].share(wheels, unit, vectorBody);
  }
}
