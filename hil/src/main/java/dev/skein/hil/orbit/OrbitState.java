package dev.skein.hil.orbit;

import dev.skein.fsw.math.Vec3;
import dev.skein.hil.geometry.Vector;

/** A position and velocity in EME2000. The vectors must not be changed. */
public record OrbitState(Vec3 positionEci, Vec3 velocityEci) {
  static OrbitState of(Vector position, Vector velocity) {
    return new OrbitState(position.into(new Vec3()), velocity.into(new Vec3()));
  }
}
