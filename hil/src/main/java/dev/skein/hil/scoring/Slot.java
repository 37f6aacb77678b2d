package dev.skein.hil.scoring;

import dev.skein.hil.dynamics.FormationFrame;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.RelativeOrbit;
import dev.skein.sensors.report.SlotMotion;
import org.hipparchus.util.FastMath;

/** Where one craft should be, in the slots' axes. */
sealed interface Slot {
  /** Writes the position at a time, given the formation frame then, and returns it. */
  Vector at(double now, FormationFrame frame, Vector result);

  /** One that was given at a time. */
  static Slot of(SlotMotion given, double since) {
    double[] s = given.state;
    Vector position = Vector.of(s[0], s[1], s[2]);
    return switch (given.kind) {
      case FIXED -> new Fixed(position);
      case DRIFTING -> new Drifting(position, Vector.of(s[3], s[4], s[5]), given.meanMotion, since);
      case ORBITING -> new Orbiting(RelativeOrbit.of(s));
    };
  }

  record Fixed(Vector position) implements Slot {
    @Override
    public Vector at(double now, FormationFrame frame, Vector result) {
      return result.set(position);
    }
  }

  /** By the Clohessy-Wiltshire equations, from the time {@code since}. */
  record Drifting(Vector start, Vector v, double n, double since) implements Slot {
    @Override
    public Vector at(double now, FormationFrame frame, Vector result) {
      double time = now - since;
      if (n == 0) {
        return result.set(start).plus(time, v);
      }
      double angle = n * time;
      double s = FastMath.sin(angle);
      double c = FastMath.cos(angle);
      return result.set(
          (4 - 3 * c) * start.x + (s * v.x + 2 * (1 - c) * v.y) / n,
          6 * (s - angle) * start.x + start.y + (2 * (c - 1) * v.x + (4 * s - 3 * angle) * v.y) / n,
          c * start.z + s * v.z / n);
    }
  }

  /** By the linear map of relative elements, at the origin's argument of latitude u. */
  record Orbiting(RelativeOrbit e) implements Slot {
    @Override
    public Vector at(double now, FormationFrame frame, Vector result) {
      // The pole's radial and along-track parts are sin i sin u and sin i cos u.
      result.set(frame.toEci().i.z, frame.toEci().j.z, 0).toUnit();
      double s = result.x;
      double c = result.y;
      return result.set(
          e.da() - e.dex() * c - e.dey() * s,
          e.dl() + 2 * (e.dex() * s - e.dey() * c),
          e.dix() * s - e.diy() * c);
    }
  }
}
