package dev.skein.sensors.vehicle;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;

/**
 * The reaction wheels, in a pyramid about body z. Units 0 to 3 spin about (1, 1, 1), (-1, 1, 1),
 * (-1, -1, 1) and (1, -1, 1).
 *
 * @param maxTorque of each motor: enough for the vehicle's limit about all three axes at once
 * @param maxMomentum of each wheel; infinite if there is no speed limit
 * @param friction the Coulomb torque on each wheel
 */
public record WheelSpec(double maxTorque, double maxMomentum, double friction) {
  public static final int COUNT = 4;

  private static final Key<Double> MOMENTUM =
      Key.of("max_momentum_nms", Type.POSITIVE, "What each wheel can store.").byDefault(1.5);
  private static final Key<Double> FRICTION =
      Key.of("friction_nm", Type.NON_NEGATIVE, "Each wheel's friction torque.").byDefault(0.001);
  static final Keys KEYS = Keys.of(MOMENTUM, FRICTION);

  static WheelSpec read(Section section, boolean ideal, double maxBodyTorque) {
    double maxTorque = maxBodyTorque * 3 * Math.sqrt(3) / COUNT;
    return ideal
        ? new WheelSpec(maxTorque, Double.POSITIVE_INFINITY, 0)
        : new WheelSpec(maxTorque, section.get(MOMENTUM), section.get(FRICTION));
  }
}
