package com.example.glide;

import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.actuation.AttitudeController;
import dev.skein.gnc.actuation.AttitudeError;
import dev.skein.gnc.configuration.Craft;

/**
 * Critically damped feedback: a small error obeys e'' + 2 w e' + w^2 e = 0. It does not limit its
 * rate, so a large turn can saturate the wheels and overshoot.
 */
final class PdController extends AttitudeController {
  private final Mat3 inertia;
  private final double bandwidth;

  PdController(Craft craft, double bandwidth) {
    super(craft);
    inertia = craft.vehicle().inertia();
    this.bandwidth = bandwidth;
  }

  @Override
  protected void hold(Cycle cycle, AttitudeError error, Vec3 torqueBody, Vec3 rateErrorBody) {
    rateErrorBody.addScaled(bandwidth / 2, error.angleBody);
    torqueBody
        .set(error.frameAccelerationBody)
        .addScaled(-2 * bandwidth, rateErrorBody)
        .transform(inertia);
  }
}
