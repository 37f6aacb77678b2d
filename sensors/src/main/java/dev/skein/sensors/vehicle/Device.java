package dev.skein.sensors.vehicle;

/** The devices of one spacecraft. */
public enum Device {
  AFF(1),
  STAR_TRACKER(1),
  GYRO(1),
  GNSS(1),
  TRACKER(1),
  CROSSLINK(1),
  THRUSTERS(ThrusterSpec.COUNT),
  WHEELS(WheelSpec.COUNT);

  private final int units;

  Device(int units) {
    this.units = units;
  }

  /** On the default vehicle. See {@link VehicleSpec#units}. */
  public int units() {
    return units;
  }
}
