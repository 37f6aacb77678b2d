package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.vehicle.ThrusterSpec;
import java.util.Arrays;

/**
 * The sets of units that, fired for equal times, give a pure force along a body axis or a pure
 * torque about one.
 */
final class JetTable {
  /** A push is as strong as this many units. */
  static final int PUSH_STRENGTH = 2;

  /** A couple's torque for each newton of one unit's thrust, in m. */
  static final double COUPLE_ARM = ThrusterSpec.CUBE_SIDE;

  /** Each way along each body axis. */
  static final int DIRECTIONS = 6;

  private static final int[][] PUSHES = new int[DIRECTIONS][];
  private static final int[][] TRIMMED_PUSHES = new int[DIRECTIONS][];
  private static final int[][] COUPLES = new int[DIRECTIONS][];

  static {
    int[] pairs = pairs();
    Vec3 none = new Vec3();
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      Vec3 along = new Vec3().setAxis(direction / 2, direction % 2 == 0 ? 1 : -1);
      PUSHES[direction] = giving(pairs, along.copy().scale(PUSH_STRENGTH), none);
      COUPLES[direction] = giving(pairs, none, along.copy().scale(COUPLE_ARM));
    }
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      TRIMMED_PUSHES[direction] = trimmedPushes(PUSHES[direction]);
    }
  }

  private JetTable() {}

  /**
   * The two diagonals of a face. If each has lost a unit, then the face's edges instead, each with
   * a couple that cancels its torque, at twice the propellant.
   */
  static int[] pushes(int direction, int excluded) {
    int[] diagonals = PUSHES[direction];
    boolean intact = (diagonals[0] & excluded) == 0 || (diagonals[1] & excluded) == 0;
    return intact ? diagonals : TRIMMED_PUSHES[direction];
  }

  static int[] couples(int direction) {
    return COUPLES[direction];
  }

  static int direction(int axis, double sign) {
    return 2 * axis + (sign > 0 ? 0 : 1);
  }

  /** Every two units that lie along the same axis. */
  private static int[] pairs() {
    int[] pairs = new int[ThrusterSpec.COUNT * ThrusterSpec.COUNT];
    int count = 0;
    for (int first = 0; first < ThrusterSpec.COUNT; first++) {
      for (int second = first + 3; second < ThrusterSpec.COUNT; second += 3) {
        pairs[count++] = (1 << first) | (1 << second);
      }
    }
    return Arrays.copyOf(pairs, count);
  }

  private static int[] trimmedPushes(int[] diagonals) {
    int face = diagonals[0] | diagonals[1];
    int[] sets = new int[ThrusterSpec.COUNT * ThrusterSpec.COUNT];
    int count = 0;
    for (int edge : pairs()) {
      if ((edge & face) == edge) {
        for (int[] couples : COUPLES) {
          for (int couple : couples) {
            sets[count++] = (couple & face) == 0 ? edge | couple : 0;
          }
        }
      }
    }
    return giving(Arrays.copyOf(sets, count), force(diagonals[0]), new Vec3());
  }

  private static int[] giving(int[] sets, Vec3 force, Vec3 torque) {
    int[] found = new int[sets.length];
    int count = 0;
    for (int units : sets) {
      if (force(units).distance(force) == 0 && torque(units).distance(torque) == 0) {
        found[count++] = units;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static Vec3 force(int units) {
    Vec3 sum = new Vec3();
    for (int rest = units; rest != 0; rest &= rest - 1) {
      sum.add(ThrusterLayout.directionBody(Integer.numberOfTrailingZeros(rest)));
    }
    return sum;
  }

  private static Vec3 torque(int units) {
    Vec3 sum = new Vec3();
    for (int rest = units; rest != 0; rest &= rest - 1) {
      sum.add(ThrusterLayout.torqueBody(Integer.numberOfTrailingZeros(rest)));
    }
    return sum;
  }
}
