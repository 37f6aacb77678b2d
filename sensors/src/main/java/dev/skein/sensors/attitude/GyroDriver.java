package dev.skein.sensors.attitude;

import dev.skein.fsw.component.Event;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SensorDriver;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.vehicle.Device;

/** Gives the angle turned in each cycle. */
public final class GyroDriver extends SensorDriver<GyroSample> {
  private static final double LARGEST_TURN = 2 * Math.PI;

  private final Event tooFast =
      implausibleBecause("it turns {0} rad in a cycle, and the most is {1}");

  public GyroDriver(CycleRate rate) {
    super(Device.GYRO, GyroSample.KIND, SilenceWatch.forPeriod(1, rate));
  }

  @Override
  protected boolean isPlausible(GyroSample raw) {
    return raw.angleBody.norm() <= LARGEST_TURN;
  }

  @Override
  protected void reportImplausible(GyroSample raw) {
    tooFast.raise(raw.angleBody.norm(), LARGEST_TURN);
  }

  @Override
  protected void convert(GyroSample raw, GyroSample result) {
    result.angleBody.set(raw.angleBody);
  }
}
