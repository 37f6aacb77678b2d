package dev.skein.hil.dynamics;

import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import java.util.Optional;

/**
 * A spacecraft's state at time 0, as a scenario gives it.
 *
 * @param inertialPlace whether position and velocity are in EME2000, or else the formation frame
 * @param inertialAttitude likewise for the attitude
 * @param rateBody inertial; if absent, the craft is at rest in the formation frame
 */
public record Start(
    Vector position,
    Vector velocity,
    boolean inertialPlace,
    Quaternion attitude,
    boolean inertialAttitude,
    Optional<Vector> rateBody) {}
