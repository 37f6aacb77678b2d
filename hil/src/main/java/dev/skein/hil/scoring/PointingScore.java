package dev.skein.hil.scoring;

import dev.skein.hil.dynamics.Spacecraft;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Aim;
import dev.skein.sensors.formation.PointingSpec;

/** Measures a craft's true attitude against its pointing. */
final class PointingScore {
  private final World world;
  private final Matrix held = new Matrix();
  private final Matrix wanted = new Matrix();

  PointingScore(World world) {
    this.world = world;
  }

  /** The sine of half the error: of the first axis alone where the second settles no turn. */
  double halfSine(int number, PointingSpec pointing, double time) {
    Spacecraft craft = world.craft(number);
    held.i.set(pointing.first().axisBody()).apply(craft.body().bodyToEci());
    direction(craft, pointing.first(), time, wanted.i);
    if (!pointing.second().isNone()) {
      held.j.set(pointing.second().axisBody()).apply(craft.body().bodyToEci());
      direction(craft, pointing.second(), time, wanted.j);
      if (complete(held) && complete(wanted)) {
        return held.halfAngleSine(wanted);
      }
    }
    return Math.min(1, held.i.distance(wanted.i) / 2);
  }

  /** Makes a triad of two unit vectors in i and j, keeping i; false if they are in line. */
  private static boolean complete(Matrix triad) {
    if (triad.k.set(triad.i).cross(triad.j).length() < PointingSpec.IN_LINE) {
      return false;
    }
    triad.j.set(triad.k.toUnit()).cross(triad.i);
    return true;
  }

  private Vector direction(Spacecraft craft, Aim aim, double time, Vector result) {
    Vector position = craft.orbit().positionEci();
    return switch (aim.target()) {
      case SUN -> craft.sky().towardSun(time, position, result);
      case NADIR -> result.set(position).times(-1).toUnit();
      case VELOCITY -> result.set(craft.orbit().velocityEci()).toUnit();
      case CRAFT ->
          result.set(world.craft(aim.craft()).orbit().positionEci()).minus(position).toUnit();
      case INERTIAL, NONE -> result.set(aim.directionEci());
    };
  }
}
