package dev.skein.hil.orbit;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.RelativeOrbit;

/** A position and velocity in EME2000. The vectors must not be changed. */
public record OrbitState(Vec3 positionEci, Vec3 velocityEci) {
  /** Whether the orbit is far enough from the equator to have relative elements about it. */
  @Internal
  public boolean hasNode() {
    Vector normal = Vector.of(positionEci).cross(Vector.of(velocityEci)).toUnit();
    return RelativeOrbit.hasNode(Math.sqrt(normal.x * normal.x + normal.y * normal.y));
  }

  @Internal
  public static OrbitState of(Vector position, Vector velocity) {
    return new OrbitState(position.into(new Vec3()), velocity.into(new Vec3()));
  }
}
