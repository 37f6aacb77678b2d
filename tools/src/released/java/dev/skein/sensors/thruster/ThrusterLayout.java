package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import java.util.List;

/**
 * Where the default vehicle's thrusters point.
 *
 * @deprecated any vehicle's are in {@link ThrusterSpec#units}
 */
@Deprecated
public final class ThrusterLayout {
  /** Every unit's torque for each newton of thrust has this size, in m. */
  public static final double LEVER = ThrusterSpec.CUBE_SIDE / Math.sqrt(2);

  private static final List<Vec3> LEVERS =
      new ThrusterSpec(1, false, 0, 0, 0, 1).units().stream().map(Thruster::lever).toList();

  private ThrusterLayout() {}

  /** The torque on the body for each newton of a unit's thrust. It must not be changed. */
  public static Vec3 torqueBody(int unit) {
    return LEVERS.get(unit);
  }

  /** The unit at the far corner that gives the same torque, and the opposite force. */
  public static int twin(int unit) {
    return across(unit, 0b111);
  }

  /** The unit on the same edge that cancels both the force and the torque. */
  public static int opponent(int unit) {
    return across(unit, 4 >> (unit % 3));
  }

  private static int across(int unit, int sides) {
    return 3 * ((unit / 3) ^ sides) + unit % 3;
  }
}
