package dev.skein.sensors.allocation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import java.util.List;

/**
 * Finds on-times that give as much as possible of an angular impulse, then of an impulse, each in
 * its own direction, and then spend the least propellant. It allocates no memory, and its result
 * depends on its arguments alone. A set of units is an int with a bit for each.
 */
@Internal
public final class ThrustAllocator {
  /** The wheels may take this share of their torque from thrusters that cannot balance it. */
  public static final double WHEEL_SHARE = 0.3;

  /** Each way along each body axis: +x, -x, +y, -y, +z, -z. */
  public static final int WAYS = 6;

  private static final int ROWS = 6;

  /** In m. Torques are scaled by the longest lever, but rounding must not be scaled up. */
  private static final double LEAST_LEVER = 1e-3;

  /** So dear that the wheels take only what the thrusters cannot cancel. */
  private static final double WHEEL_COST = 1e3;

  /** A share of all the thrust that is less than this is no authority. */
  private static final double NEGLIGIBLE = 1e-6;

  private final int count;
  private final int push;
  private final int turn;
  private final double[] thrusts;
  private final double lever;
  private final double total;

  /** Each unit's, then those of the impulse, the angular impulse, and the wheels' six ways. */
  private final double[][] columns;

  private final BoundedSimplex simplex;
  private final double[] oneSecond;
  private final Vec3 none = new Vec3();
  private final Vec3 probe = new Vec3();
  private final Vec3 candidate = new Vec3();
  private double pushShare;
  private double turnShare;

  /** Takes each unit's force and torque on the body while it is on. */
  public ThrustAllocator(List<Vec3> forces, List<Vec3> torques) {
    count = forces.size();
    push = count;
    turn = count + 1;
    thrusts = forces.stream().mapToDouble(Vec3::norm).toArray();
    double longest = LEAST_LEVER;
    double sum = 0;
    for (int unit = 0; unit < count; unit++) {
      longest = Math.max(longest, torques.get(unit).norm() / thrusts[unit]);
      sum += thrusts[unit];
    }
    lever = longest;
    total = sum;
    columns = new double[count + 2 + WAYS][ROWS];
    for (int unit = 0; unit < count; unit++) {
      write(forces.get(unit), 1 / thrusts[unit], columns[unit], 0);
      write(torques.get(unit), 1 / (thrusts[unit] * lever), columns[unit], 3);
    }
    for (int way = 0; way < WAYS; way++) {
      write(way(way, probe), 1, columns[turn + 1 + way], 3);
    }
    simplex = new BoundedSimplex(ROWS, columns.length);
    oneSecond = new double[count];
  }

  /** Writes one of the {@link #WAYS} as a unit vector, and returns it. */
  public static Vec3 way(int way, Vec3 result) {
    return result.zero().setAxis(way / 2, way % 2 == 0 ? 1 : -1);
  }

  /**
   * Solves for one demand.
   *
   * @param longest each unit's longest on-time
   * @param toWheels the angular impulse about each axis that pushing may leave to the wheels
   */
  public void solve(Vec3 impulse, Vec3 angularImpulse, double[] longest, double toWheels) {
    double pushSize = aim(impulse, columns[push], 0);
    double turnSize = aim(angularImpulse, columns[turn], 3) / lever;
    simplex.reset(columns);
    for (int unit = 0; unit < count; unit++) {
      simplex.upper[unit] = longest[unit] * thrusts[unit];
    }
    simplex.upper[push] = pushSize;
    simplex.upper[turn] = turnSize;
    simplex.maximise(turn);
    for (int j = turn + 1; j < columns.length; j++) {
      simplex.upper[j] = toWheels / lever;
    }
    simplex.maximise(push);
    for (int j = 0; j < columns.length; j++) {
      simplex.cost[j] = j < count ? 1 : j > turn ? WHEEL_COST : 0;
    }
    simplex.minimise();
    pushShare = pushSize > 0 ? simplex.x[push] / pushSize : 1;
    turnShare = turnSize > 0 ? simplex.x[turn] / turnSize : 1;
  }

  public double onTime(int unit) {
    return simplex.x[unit] / thrusts[unit];
  }

  /** Of the impulse asked for, from 0 to 1. */
  public double pushShare() {
    return pushShare;
  }

  /** Of the angular impulse asked for. */
  public double turnShare() {
    return turnShare;
  }

  /** The most force along a unit vector, with no more torque about any axis than is given. */
  public double mostForce(Vec3 direction, int excluded, double wheelTorque) {
    solve(probe.set(direction).scale(total), none, oneSecondOfAllBut(excluded), wheelTorque);
    return pushShare > NEGLIGIBLE ? pushShare * total : 0;
  }

  /** The most torque about a unit vector, with no force. */
  public double mostTorque(Vec3 direction, int excluded) {
    solve(none, probe.set(direction).scale(total * lever), oneSecondOfAllBut(excluded), 0);
    return turnShare > NEGLIGIBLE ? turnShare * total * lever : 0;
  }

  /**
   * Writes the direction of the most force, of those of each unit, of the six ways and of all units
   * together. Returns that force.
   */
  public double strongest(int excluded, double wheelTorque, Vec3 direction) {
    double most = 0;
    for (int i = 0; i <= count + WAYS; i++) {
      way(Math.max(0, i - count - 1), candidate).scale(i > count ? 1 : 0);
      for (int unit = 0; unit < count; unit++) {
        if (unit == i || (i == count && (excluded >> unit & 1) == 0)) {
          candidate.addScaled(
              thrusts[unit] / total,
              probe.set(columns[unit][0], columns[unit][1], columns[unit][2]));
        }
      }
      double force =
          candidate.norm() > NEGLIGIBLE
              ? mostForce(candidate.normalize(), excluded, wheelTorque)
              : 0;
      if (force > most) {
        most = force;
        direction.set(candidate);
      }
    }
    return most;
  }

  /** What can be done along the six ways can be done, by their sums, in every direction. */
  public boolean pushesEveryWay(int excluded, double wheelTorque) {
    for (int way = 0; way < WAYS; way++) {
      if (mostForce(way(way, probe), excluded, wheelTorque) == 0) {
        return false;
      }
    }
    return true;
  }

  public boolean turnsEveryWay(int excluded) {
    for (int way = 0; way < WAYS; way++) {
      if (mostTorque(way(way, probe), excluded) == 0) {
        return false;
      }
    }
    return true;
  }

  private double[] oneSecondOfAllBut(int excluded) {
    for (int unit = 0; unit < count; unit++) {
      oneSecond[unit] = 1 - (excluded >> unit & 1);
    }
    return oneSecond;
  }

  /** Makes a column cancel a demand's direction, and returns the demand's size. */
  private static double aim(Vec3 demand, double[] column, int firstRow) {
    double size = demand.norm();
    boolean usable = size > 0 && Double.isFinite(size);
    for (int axis = 0; axis < 3; axis++) {
      column[firstRow + axis] = usable ? -demand.get(axis) / size : 0;
    }
    return usable ? size : 0;
  }

  private static void write(Vec3 vector, double scale, double[] column, int firstRow) {
    for (int axis = 0; axis < 3; axis++) {
      column[firstRow + axis] = scale * vector.get(axis);
    }
  }
}
