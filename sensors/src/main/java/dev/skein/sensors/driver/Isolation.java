package dev.skein.sensors.driver;

import dev.skein.fsw.api.Internal;
import dev.skein.sensors.vehicle.Device;

/** The device units that the ground has told the flight software not to use. */
public final class Isolation {
  private final int[] masks = new int[Device.values().length];

  /** A bit for each isolated unit. */
  public int units(Device device) {
    return masks[device.ordinal()];
  }

  public boolean covers(Device device) {
    return units(device) != 0;
  }

  @Internal
  public void setUnits(Device device, int mask) {
    masks[device.ordinal()] = mask;
  }

  public void set(Device device, int unit, boolean isolated) {
    int others = units(device) & ~(1 << unit);
    masks[device.ordinal()] = isolated ? others | (1 << unit) : others;
  }
}
