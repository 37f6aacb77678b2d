package dev.skein.hil.device;

/**
 * How the corners of a box, and so the antennas, are numbered: corner = 4 [x > 0] + 2 [y > 0] + [z
 * > 0].
 */
final class Cube {
  static final int CORNERS = 8;

  private Cube() {}

  /** +1 or -1: the side of an axis on which a corner lies. */
  static int side(int corner, int axis) {
    return (corner >> (2 - axis)) % 2 == 1 ? 1 : -1;
  }
}
