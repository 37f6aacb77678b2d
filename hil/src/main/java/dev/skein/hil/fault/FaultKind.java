package dev.skein.hil.fault;

/** What can go wrong. A scenario spells {@code CYCLE_SLIP} as {@code cycle-slip}. */
public enum FaultKind {
  CYCLE_SLIP,
  RANGE_OUTLIER,
  CLOCK_JUMP,
  AFF_OUTAGE,
  STAR_TRACKER_OUTAGE,
  GYRO_BIAS_JUMP,
  GNSS_OUTAGE,
  TRACKER_OUTAGE,
  CROSSLINK_OUTAGE,
  WHEEL_DEAD,
  THRUSTER_DEAD,
  THRUSTER_STUCK_OPEN,
  ACTUATORS_OFF,
  REBOOT
}
