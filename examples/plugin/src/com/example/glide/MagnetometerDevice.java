package com.example.glide;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.device.DeviceModel;
import dev.skein.hil.device.DeviceType;
import dev.skein.hil.device.Mount;

/** {@code devices: {magnetometer: ...}}. Puts a {@link MagnetometerModel} on the bench. */
public final class MagnetometerDevice implements DeviceType {
  private static final Key<Double> NOISE =
      Key.of("noise_t", Type.number(0, 1e-3), "1-sigma, for each axis and sample.").byDefault(1e-8);

  @Override
  public String name() {
    return "magnetometer";
  }

  @Override
  public Keys keys() {
    return Keys.of(NOISE);
  }

  @Override
  public DeviceModel create(Mount mount, Section settings) {
    return new MagnetometerModel(mount, settings.get(NOISE));
  }
}
