package dev.skein.sensors.attitude;

import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SensorDriver;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.StarTrackerSpec;

/** Gives attitude fixes of unit length. */
public final class StarTrackerDriver extends SensorDriver<StarTrackerFix> {
  public StarTrackerDriver(StarTrackerSpec spec, CycleRate rate) {
    super(Device.STAR_TRACKER, StarTrackerFix.KIND, SilenceWatch.forPeriod(spec.period(), rate));
  }

  @Override
  protected boolean isPlausible(StarTrackerFix raw) {
    return Math.abs(raw.bodyToEci.norm() - 1) < 0.01;
  }

  @Override
  protected void convert(StarTrackerFix raw, StarTrackerFix result) {
    result.bodyToEci.set(raw.bodyToEci).normalize();
  }
}
