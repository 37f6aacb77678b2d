# Two craft start where TerraSAR-X and TanDEM-X were, 370 m apart, with their relative eccentricity
# and inclination vectors nearly at right angles. In two orbits they close into a helix with the two
# parallel, which stays about 200 m apart across the track even with no thrust.
# The states are SGP4's, from the US Space Force's element sets for objects 31698 and 36605 of day
# 77 of 2026, at the first set's epoch. The vehicles are Skein's usual ones, not the real satellites.
# To start from element sets of your own, write orbit: {file: pair.tle, object: TANDEM-X} for each.
format: 1
epoch: 2026-03-18T13:22:01.605792Z
duration_s: 18000
cycle_hz: 1
output_period_s: 20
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
    slot_roe_m: [0, 0, 0, 200, 0, 200]
control: {law: roe, start_s: 300, transfer_s: 11400, keep_out_m: 100}
scoring: {hold_s: 6000, nav_from_s: 300}
require:
  shape_error_m: {max: 20}
  delta_v_mps: {max: 0.3}
  nav_position_error_m: {max: 0.1}
  min_separation_m: {min: 100}
