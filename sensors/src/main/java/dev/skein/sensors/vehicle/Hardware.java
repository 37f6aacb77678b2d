package dev.skein.sensors.vehicle;

/** Whether devices are faultless or have the errors of real ones. */
public enum Hardware {
  IDEAL,
  FLIGHT
}
