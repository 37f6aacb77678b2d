package dev.skein.hil.scoring;

/** What a run is judged by. */
public enum Metric {
  SHAPE_ERROR("shape_error_m", "m"),
  TRACKING_ERROR("tracking_error_m", "m"),
  NAV_POSITION_ERROR("nav_position_error_m", "m"),
  NAV_VELOCITY_ERROR("nav_velocity_error_mps", "m/s"),
  NAV_NEES("nav_nees", ""),
  POINTING_ERROR("pointing_error_deg", "deg"),
  MIN_SEPARATION("min_separation_m", "m"),
  DELTA_V("delta_v_mps", "m/s"),
  SETTLING_TIME("settling_time_s", "s"),
  CROSSLINK_BYTES("crosslink_bytes", "B"),
  HOLD_DELTA_V("hold_delta_v_mps_per_day", "m/s/day"),
  MIN_RN_SEPARATION("min_rn_separation_m", "m");

  private final String key;
  private final String unit;

  Metric(String key, String unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Its name in a scenario's {@code require} and in a run's summary. */
  public String key() {
    return key;
  }

  public String unit() {
    return unit;
  }
}
