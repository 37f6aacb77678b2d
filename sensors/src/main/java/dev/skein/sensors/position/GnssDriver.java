package dev.skein.sensors.position;

import dev.skein.fsw.component.Event;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SensorDriver;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.GnssSpec;

/** Gives orbit fixes. On a craft with no receiver it gives none, and does not miss them. */
public final class GnssDriver extends SensorDriver<GnssFix> {
  private final Event zero = implausibleBecause("its {subject} is zero");

  public GnssDriver(GnssSpec spec, CycleRate rate, boolean fitted) {
    super(
        Device.GNSS,
        GnssFix.KIND,
        fitted ? SilenceWatch.forPeriod(spec.period(), rate) : new SilenceWatch(Long.MAX_VALUE));
  }

  /** A receiver with no solution reports zeros. */
  @Override
  protected boolean isPlausible(GnssFix raw) {
    return raw.positionEci.norm() > 0 && raw.velocityEci.norm() > 0;
  }

  @Override
  protected void reportImplausible(GnssFix raw) {
    zero.raise(raw.positionEci.norm() > 0 ? "velocity" : "position");
  }

  @Override
  protected void convert(GnssFix raw, GnssFix result) {
    result.positionEci.set(raw.positionEci);
    result.velocityEci.set(raw.velocityEci);
  }
}
