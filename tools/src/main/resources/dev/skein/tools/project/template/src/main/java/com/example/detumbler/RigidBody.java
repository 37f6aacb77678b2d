package com.example.detumbler;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;

/** A body that turns under a magnetic torque. Its axes are its principal axes. */
final class RigidBody {
  /** From body to inertial axes. */
  final Quat attitude = new Quat();

  private final Vec3 inertia;
  private final Vec3 momentumInertial;

  RigidBody(Vec3 inertia, Vec3 rate) {
    this.inertia = inertia;
    momentumInertial = rate.copy().multiply(inertia);
  }

  /** In body axes, in rad/s. */
  Vec3 rate() {
    return rate(attitude, momentumInertial);
  }

  double energy() {
    return 0.5 * rate().multiply(inertia).dot(rate());
  }

  /** One step of dH/dt = m x B and of the attitude, by the midpoint rule. */
  void advance(Vec3 dipoleBody, Vec3 fieldInertial, double dt) {
    Quat halfway = turned(rate(), dt / 2);
    Vec3 torque = new Vec3().setCross(dipoleBody.copy().rotate(halfway), fieldInertial);
    attitude.set(turned(rate(halfway, momentumInertial.copy().addScaled(dt / 2, torque)), dt));
    momentumInertial.addScaled(dt, torque);
  }

  private Vec3 rate(Quat at, Vec3 momentum) {
    Vec3 h = momentum.copy().rotateBack(at);
    return new Vec3(h.x / inertia.x, h.y / inertia.y, h.z / inertia.z);
  }

  private Quat turned(Vec3 rate, double dt) {
    Quat turn = new Quat().setRotationVector(rate.copy().scale(dt));
    return turn.setProduct(attitude, turn).normalize();
  }
}
