# As Proba-3 flies: an occulter shades a coronagraph from 150 m, for the six hours about the apogee of
# a 600 by 60,530 km orbit. Both face the Sun, with their star trackers toward the ecliptic's north.
# The first half hour is for turning and closing in. The vehicles are Skein's usual ones.
format: 1
epoch: 2026-06-01T00:00:00Z
duration_s: 23400
cycle_hz: 1
output_period_s: 10
orbit:
  semi_major_axis_m: 36943137
  eccentricity: 0.81111
  inclination_deg: 59
  raan_deg: 153
  arg_perigee_deg: 188
  mean_anomaly_deg: 115.8
environment: {gravity: j2, sun_moon: true, solar_pressure: true, gravity_gradient: true}
vehicle:
  hardware: flight
  star_tracker: {sun_exclusion_deg: 40, earth_exclusion_deg: 25}
spacecraft:
  - name: coronagraph
    free_flying: true
    pointing:
      axis: [0, 0, 1]
      at: sun
      second: {axis: [1, 0, 0], at: [0, -0.3978, 0.9175]}
  - name: occulter
    position_m: [14, -21, 149]
    slot_m: [150, 0, 0]
    pointing:
      axis: [0, 0, 1]
      at: sun
      second: {axis: [1, 0, 0], at: [0, -0.3978, 0.9175]}
control: {law: relay, kp: 2.5e-3, kd: 0.09, slot_frame: sun, start_s: 300}
scoring: {hold_s: 21600, nav_from_s: 1800}
require:
  shape_error_m: {max: 0.02}
  pointing_error_deg: {max: 0.05}
