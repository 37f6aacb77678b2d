package dev.skein.hil.device;

import dev.skein.hil.geometry.Vector;

/**
 * The cube on whose corners thrusters and antennas sit: corner = 4 [x > 0] + 2 [y > 0] + [z > 0].
 */
final class Cube {
  static final int CORNERS = 8;

  private Cube() {}

  /** +1 or -1: the side of an axis on which a corner lies. */
  static int side(int corner, int axis) {
    return (corner >> (2 - axis)) % 2 == 1 ? 1 : -1;
  }

  static Vector corner(int corner, double edge, Vector result) {
    return result.set(side(corner, 0), side(corner, 1), side(corner, 2)).times(edge / 2);
  }
}
