package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.ThrusterSpec;

/** Where the default cube's thrusters point. A set of units is an int with a bit for each. */
public final class ThrusterLayout {
  /** Every unit's torque for each newton of thrust has this size, in m. */
  public static final double LEVER = ThrusterSpec.CUBE_SIDE / Math.sqrt(2);

  private static final int ALL_SIDES = 0b111;
  private static final Vec3[] DIRECTIONS = new Vec3[ThrusterSpec.COUNT];
  private static final Vec3[] TORQUES = new Vec3[ThrusterSpec.COUNT];

  static {
    for (int unit = 0; unit < ThrusterSpec.COUNT; unit++) {
      Vec3 corner = new Vec3(side(unit, 0), side(unit, 1), side(unit, 2));
      DIRECTIONS[unit] = new Vec3().setAxis(axis(unit), -side(unit, axis(unit)));
      TORQUES[unit] = corner.setCross(corner, DIRECTIONS[unit]).scale(ThrusterSpec.CUBE_SIDE / 2);
    }
  }

  private ThrusterLayout() {}

  /** The torque on the body for each newton of a unit's thrust. It must not be changed. */
  public static Vec3 torqueBody(int unit) {
    return TORQUES[unit];
  }

  /** The unit at the far corner that gives the same torque, and the opposite force. */
  public static int twin(int unit) {
    return across(unit, ALL_SIDES);
  }

  /** The unit on the same edge that cancels both the force and the torque. */
  public static int opponent(int unit) {
    return across(unit, sideBit(axis(unit)));
  }

  static Vec3 directionBody(int unit) {
    return DIRECTIONS[unit];
  }

  private static int axis(int unit) {
    return unit % 3;
  }

  private static int across(int unit, int sides) {
    return 3 * ((unit / 3) ^ sides) + axis(unit);
  }

  private static int side(int unit, int axis) {
    return ((unit / 3) & sideBit(axis)) == 0 ? -1 : 1;
  }

  private static int sideBit(int axis) {
    return 4 >> axis;
  }
}
