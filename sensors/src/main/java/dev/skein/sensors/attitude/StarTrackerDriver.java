package dev.skein.sensors.attitude;

import dev.skein.fsw.component.Event;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SensorDriver;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.StarTrackerSpec;

/** Gives attitude fixes of unit length. */
public final class StarTrackerDriver extends SensorDriver<StarTrackerFix> {
  private static final double NORM_TOLERANCE = 0.01;

  private final Event notUnit =
      implausibleBecause("its quaternion's norm is {0}, not within {1} of 1");

  public StarTrackerDriver(StarTrackerSpec spec, CycleRate rate) {
    super(Device.STAR_TRACKER, StarTrackerFix.KIND, SilenceWatch.forPeriod(spec.period(), rate));
  }

  @Override
  protected boolean isPlausible(StarTrackerFix raw) {
    return Math.abs(raw.bodyToEci.norm() - 1) < NORM_TOLERANCE;
  }

  @Override
  protected void reportImplausible(StarTrackerFix raw) {
    notUnit.raise(raw.bodyToEci.norm(), NORM_TOLERANCE);
  }

  @Override
  protected void convert(StarTrackerFix raw, StarTrackerFix result) {
    result.bodyToEci.set(raw.bodyToEci).normalize();
  }
}
