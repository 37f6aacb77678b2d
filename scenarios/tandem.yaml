# Two craft start where TerraSAR-X and TanDEM-X were, 370 m apart, and close to 100 m along track.
# The states are SGP4's, from the US Space Force's element sets for objects 31698 and 36605 of day
# 77 of 2026, at the first set's epoch. The vehicles are Skein's usual ones, not the real satellites.
# To start from element sets of your own, write orbit: {file: pair.tle, object: TANDEM-X} for each.
format: 1
epoch: 2026-03-18T13:22:01.605792Z
duration_s: 1800
environment: {gravity: j2, drag: true, sun_moon: true, solar_pressure: true, gravity_gradient: true}
vehicle: {hardware: flight}
spacecraft:
  - name: terrasar-x
    free_flying: true
    orbit:
      eci_position_m: [454621.487, 6874575.208, -1422.151]
      eci_velocity_mps: [1001.882353, -74.241441, 7541.504306]
  - name: tandem-x
    orbit:
      eci_position_m: [454478.863, 6874771.222, -1142.850]
      eci_velocity_mps: [1001.946757, -74.652975, 7541.284159]
    slot_m: [0, 100, 0]
control: {law: consensus, start_s: 60}
scoring: {hold_s: 300, nav_from_s: 300}
require:
  shape_error_m: {max: 0.05}
  nav_position_error_m: {max: 0.05}
  min_separation_m: {min: 80}
