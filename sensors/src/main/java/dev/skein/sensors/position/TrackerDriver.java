package dev.skein.sensors.position;

import dev.skein.fsw.component.Event;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SensorDriver;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.vehicle.Device;

/** Gives the tracker's fixes. */
public final class TrackerDriver extends SensorDriver<TrackerFix> {
  private static final double FARTHEST = 1e12;

  private final Event tooLarge =
      implausibleBecause("its {subject} reaches {0}, and must be below {1}");

  public TrackerDriver(int period, CycleRate rate) {
    super(Device.TRACKER, TrackerFix.KIND, SilenceWatch.forPeriod(period, rate));
  }

  @Override
  protected boolean isPlausible(TrackerFix raw) {
    return raw.positionLvlh.maxAbs() < FARTHEST && raw.velocityLvlh.maxAbs() < FARTHEST;
  }

  @Override
  protected void reportImplausible(TrackerFix raw) {
    boolean far = raw.positionLvlh.maxAbs() >= FARTHEST;
    double largest = (far ? raw.positionLvlh : raw.velocityLvlh).maxAbs();
    tooLarge.raise(far ? "position" : "velocity", largest, FARTHEST);
  }

  @Override
  protected void convert(TrackerFix raw, TrackerFix result) {
    result.positionLvlh.set(raw.positionLvlh);
    result.velocityLvlh.set(raw.velocityLvlh);
  }
}
