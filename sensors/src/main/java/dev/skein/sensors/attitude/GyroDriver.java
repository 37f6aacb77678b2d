package dev.skein.sensors.attitude;

import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.SensorDriver;
import dev.skein.sensors.driver.SilenceWatch;
import dev.skein.sensors.vehicle.Device;

/** Gives the angle turned in each cycle. */
public final class GyroDriver extends SensorDriver<GyroSample> {
  public GyroDriver(CycleRate rate) {
    super(Device.GYRO, GyroSample.KIND, SilenceWatch.forPeriod(1, rate));
  }

  @Override
  protected boolean isPlausible(GyroSample raw) {
    return raw.angleBody.norm() <= 2 * Math.PI;
  }

  @Override
  protected void convert(GyroSample raw, GyroSample result) {
    result.angleBody.set(raw.angleBody);
  }
}
