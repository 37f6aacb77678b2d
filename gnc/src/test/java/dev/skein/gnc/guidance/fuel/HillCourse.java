package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;

/** A move from rest at time 0 by the Clohessy-Wiltshire equations. */
record HillCourse(double n, Vec3 from, double end) implements Course {
  @Override
  public void at(double time, double[] effect) {
    for (int axis = 0; axis < 3; axis++) {
      Vec3 position = new Vec3();
      Vec3 velocity = new Vec3().setAxis(axis, 1);
      new ClohessyWiltshire().over(n, end - time).drift(position, velocity);
      for (int row = 0; row < 3; row++) {
        effect[3 * row + axis] = position.get(row);
        effect[3 * (row + 3) + axis] = velocity.get(row);
      }
    }
  }

  @Override
  public Vec3 position(double time, double[] change, Vec3 result) {
    Vec3 position = new Vec3(change[0], change[1], change[2]);
    new ClohessyWiltshire()
        .over(n, time - end)
        .drift(position, new Vec3(change[3], change[4], change[5]));
    new ClohessyWiltshire().over(n, time).drift(result.set(from), new Vec3());
    return result.add(position);
  }

  /** The change that ends at rest in a place. */
  double[] changeTo(Vec3 to) {
    Vec3 p = from.copy();
    Vec3 v = new Vec3();
    new ClohessyWiltshire().over(n, end).drift(p, v);
    return new double[] {to.x - p.x, to.y - p.y, to.z - p.z, -v.x, -v.y, -v.z};
  }

  /** Where a plan of finite burns has taken the craft by a time, in closed form. */
  Vec3 fly(FuelSolver plan, double until) {
    Vec3 position = from.copy();
    Vec3 velocity = new Vec3();
    for (int cell = 0; cell < plan.cells() && plan.cellStart(cell) < until; cell++) {
      double start = plan.cellStart(cell);
      Vec3 thrust = plan.cellDeltaV(cell).copy().scale(1 / (plan.cellEnd(cell) - start));
      new ClohessyWiltshire()
          .over(n, Math.min(until, plan.cellEnd(cell)) - start)
          .drift(position, velocity, thrust);
    }
    return position;
  }
}
