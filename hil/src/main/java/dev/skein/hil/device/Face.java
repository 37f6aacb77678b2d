package dev.skein.hil.device;

import dev.skein.hil.geometry.Vector;

/** A face of the AFF's cube, with its one transmitter and three receivers. */
enum Face {
  MINUS_X(0, -1),
  PLUS_X(0, 1),
  MINUS_Y(1, -1),
  PLUS_Y(1, 1),
  MINUS_Z(2, -1),
  PLUS_Z(2, 1);

  /** How much larger another face's cosine must be before it takes over: 2 degrees past an edge. */
  private static final double HYSTERESIS = 0.05;

  private static final Face[] ALL = values();

  private final int axis;
  private final int side;

  Face(int axis, int side) {
    this.axis = axis;
    this.side = side;
  }

  /** The face that points most nearly along a unit vector. */
  static Face toward(Vector sightBody) {
    Face best = MINUS_X;
    for (Face face : ALL) {
      if (face.cosine(sightBody) > best.cosine(sightBody)) {
        best = face;
      }
    }
    return best;
  }

  /** This face, unless another is clearly better. */
  Face following(Vector sightBody) {
    Face best = toward(sightBody);
    return best.cosine(sightBody) > cosine(sightBody) + HYSTERESIS ? best : this;
  }

  int transmitter() {
    return side > 0 ? Cube.CORNERS - 1 : 0;
  }

  /** Writes the receivers' corners, in rising order. */
  void receivers(int[] corners) {
    int found = 0;
    for (int corner = 1; corner < Cube.CORNERS - 1; corner++) {
      if (Cube.side(corner, axis) == side) {
        corners[found++] = corner;
      }
    }
  }

  private double cosine(Vector sightBody) {
    return side * sightBody.along(axis);
  }
}
