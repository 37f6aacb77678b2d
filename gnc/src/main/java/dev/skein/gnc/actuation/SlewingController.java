package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;

/** The built-in attitude controller: an {@link AttitudeHold}, with its gains as parameters. */
@Internal
public final class SlewingController extends AttitudeController {
  private final Parameter bandwidthScale =
      parameter("bandwidthScale", "", 1, 0.05, 1.5, "Times the bandwidth that suits the vehicle");
  private final Parameter damping = parameter("damping", "", 0.9, 0.5, 1.2, "The damping ratio");

  private final AttitudeHold hold;

  public SlewingController(Craft craft) {
    super(craft);
    hold = new AttitudeHold(craft.vehicle(), craft.rate().equivalentPeriod());
  }

  @Override
  protected void hold(Cycle cycle, AttitudeError error, Vec3 torqueBody, Vec3 rateErrorBody) {
    hold.tune(bandwidthScale.get(), damping.get());
    hold.rateError(error.angleBody, error.relativeRateBody, rateErrorBody);
    hold.torque(rateErrorBody, error.frameAccelerationBody, attitude.latest().rateBody, torqueBody);
  }
}
