package dev.skein.hil.scoring;

import dev.skein.fsw.math.Vec3;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Member;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Where one craft should be: fixed, drifting by the Clohessy-Wiltshire equations, or moved. */
final class Slot {
  private final Vector start;
  private final double meanMotion;
  private @Nullable Vector drift;

  /** Two, as the report of cycle k may come before that of k - 1 has counted. */
  private final Vector[] moves = {new Vector(), new Vector()};

  private final long[] moveCycles = {-1, -1};

  Slot(Member member, double meanMotion) {
    this.meanMotion = meanMotion;
    start = Vector.of(member.slot());
    drift = member.slotVelocity().map(Vector::of).orElse(null);
  }

  /** From the given cycle on, the slot stands still at a new place. */
  void move(long cycle, Vec3 position) {
    moves[(int) (cycle & 1)].set(position);
    moveCycles[(int) (cycle & 1)] = cycle;
  }

  /** Called for every cycle, in order. */
  void reach(long cycle) {
    if (moveCycles[(int) (cycle & 1)] == cycle) {
      start.set(moves[(int) (cycle & 1)]);
      drift = null;
    }
  }

  Vector at(double time, Vector result) {
    Vector v = drift;
    if (v == null) {
      return result.set(start);
    }
    if (meanMotion == 0) {
      return result.set(start).plus(time, v);
    }
    double n = meanMotion;
    double angle = n * time;
    double s = FastMath.sin(angle);
    double c = FastMath.cos(angle);
    return result.set(
        (4 - 3 * c) * start.x + (s * v.x + 2 * (1 - c) * v.y) / n,
        6 * (s - angle) * start.x + start.y + (2 * (c - 1) * v.x + (4 * s - 3 * angle) * v.y) / n,
        c * start.z + s * v.z / n);
  }
}
