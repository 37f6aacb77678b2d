package dev.skein.gnc.signal;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;

/**
 * The formation frame as this craft knows it. Written every cycle. In deep space it is inertial.
 */
public final class FormationFrame {
  public boolean valid;
  private Gravity gravity = Gravity.NONE;

  /** The origin's state. */
  public final Vec3 positionEci = new Vec3();

  public final Vec3 velocityEci = new Vec3();
  public final Quat lvlhToEci = new Quat();

  /** The frame's inertial rate. Under J2 it has a roll about x. */
  public final Vec3 rateLvlh = new Vec3();

  public final Vec3 angularAccelerationLvlh = new Vec3();

  /** Of the osculating orbit, in rad/s; 0 in deep space. */
  public double meanMotion;

  /** How far the frame's axes may be from the true ones: 1-sigma about each axis, in rad. */
  public double angleSigma;

  private final Vec3 originGravityEci = new Vec3();
  private final Vec3 scratch = new Vec3();
  private final Vec3 axisX = new Vec3();
  private final Vec3 axisY = new Vec3();
  private final Vec3 axisZ = new Vec3();

  /** Becomes the LVLH frame about a point that falls freely from this state. */
  public void follow(Gravity model, Vec3 originEci, Vec3 originVelocityEci) {
    valid = true;
    gravity = model;
    positionEci.set(originEci);
    velocityEci.set(originVelocityEci);
    double radius = positionEci.norm();
    double momentum = axisZ.setCross(positionEci, velocityEci).norm();
    axisZ.scale(1 / momentum);
    axisX.set(positionEci).scale(1 / radius);
    axisY.setCross(axisZ, axisX);
    lvlhToEci.setAxes(axisX, axisY, axisZ);
    gravity.acceleration(positionEci, originGravityEci);

    double normal = originGravityEci.dot(axisZ);
    double alongTrack = originGravityEci.dot(axisY);
    double radialSpeed = velocityEci.dot(axisX);
    rateLvlh.set(radius * normal / momentum, 0, momentum / (radius * radius));
    double yawAcceleration = (alongTrack - 2 * radialSpeed * rateLvlh.z) / radius;
    // The roll's rate of change needs that of the normal gravity, taken here over one second.
    gravity.acceleration(scratch.set(positionEci).add(velocityEci), scratch);
    double normalRate = scratch.dot(axisZ) - normal - rateLvlh.x * alongTrack;
    double rollAcceleration =
        (radialSpeed * normal + radius * normalRate - rateLvlh.x * radius * alongTrack) / momentum;
    angularAccelerationLvlh.set(rollAcceleration, 0, yawAcceleration);

    double inverseAxis = Math.abs(2 / radius - velocityEci.dot(velocityEci) / gravity.mu());
    meanMotion = inverseAxis * Math.sqrt(gravity.mu() * inverseAxis);
  }

  /**
   * Writes the acceleration, as seen in this frame, of a craft that does not thrust, and returns
   * it. It is exact: differential gravity, and the Coriolis, centrifugal and Euler terms. The
   * result must not be one of the arguments.
   */
  public Vec3 freeAcceleration(Vec3 positionLvlh, Vec3 velocityLvlh, Vec3 result) {
    if (gravity.isNone()) {
      return result.zero();
    }
    gravity.acceleration(result.set(positionLvlh).rotate(lvlhToEci).add(positionEci), result);
    return result
        .subtract(originGravityEci)
        .rotateBack(lvlhToEci)
        .addCross(-2, rateLvlh, velocityLvlh)
        .addCross(-1, rateLvlh, scratch.setCross(rateLvlh, positionLvlh))
        .addCross(-1, angularAccelerationLvlh, positionLvlh);
  }
}
