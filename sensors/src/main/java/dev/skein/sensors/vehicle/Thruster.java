package dev.skein.sensors.vehicle;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * One thruster, in body axes. No vector may be changed.
 *
 * @param position from the centre of mass
 * @param direction of the force on the craft, as a unit vector
 */
public record Thruster(Vec3 position, Vec3 direction, double thrust) {
  private static final Key<Vec3> POSITION =
      Key.of("position_m", Structure.PLACE, "From the body origin.").required();
  private static final Key<Vec3> DIRECTION =
      Key.of("direction", Structure.DIRECTION, "Of the force on the craft; any length.").required();
  private static final Key<Double> FORCE =
      Key.of("force_n", Type.number(1e-9, 1e12), "While it is on.").required();
  static final Keys KEYS = Keys.of(POSITION, DIRECTION, FORCE);

  static Thruster read(Section section, Structure body) {
    return new Thruster(
        section.get(POSITION).copy().subtract(body.centreOfMass()),
        section.get(DIRECTION),
        section.get(FORCE));
  }

  /** Three at each corner, each pushing inward along one axis. Unit = 3 corner + axis. */
  static List<Thruster> atCorners(Structure body, double thrust) {
    List<Thruster> units = new ArrayList<>();
    for (Vec3 corner : Structure.corners(body.size())) {
      for (int axis = 0; axis < 3; axis++) {
        Vec3 inward = new Vec3().setAxis(axis, -Math.signum(corner.get(axis)));
        units.add(new Thruster(corner.copy().subtract(body.centreOfMass()), inward, thrust));
      }
    }
    return units;
  }

  /** A new vector, in N. */
  public Vec3 force() {
    return direction.copy().scale(thrust);
  }

  /** A new vector: the torque for each newton of thrust, in m. */
  public Vec3 lever() {
    return new Vec3().setCross(position, direction);
  }

  /** A new vector, in N m. */
  public Vec3 torque() {
    return lever().scale(thrust);
  }

  boolean isSameAs(Thruster other) {
    return position.distance(other.position) == 0
        && direction.distance(other.direction) == 0
        && thrust == other.thrust;
  }
}
