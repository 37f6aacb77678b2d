package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.math.Vec3;

/** A direction, and how fast it changes. */
final class Sightline {
  final Vec3 unitEci = new Vec3();
  final Vec3 changeEci = new Vec3();

  /** Given any vector and its rate in the two fields, makes them those of its direction. */
  boolean normalize() {
    double length = unitEci.norm();
    if (!(length > 0)) {
      return false;
    }
    unitEci.scale(1 / length);
    changeEci.addScaled(-changeEci.dot(unitEci), unitEci).scale(1 / length);
    return true;
  }
}
