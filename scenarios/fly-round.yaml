# One spacecraft flies a full circle of 100 m round another, so each of its AFF's faces takes a turn.
# The circle is a free orbit, tilted 30 degrees from the horizontal, and takes 5801 s.
format: 1
duration_s: 6200
orbit: {radius_m: 6978137, inclination_deg: 97.8}
environment: {gravity: j2, disturbance_mps2: 1.0e-6}
vehicle: {hardware: flight}
spacecraft:
  - {name: hub, free_flying: true}
  - name: inspector
    position_m: [2, 103, -2]
    velocity_mps: [0.05, 0, 0.09]
    slot_m: [0, 100, 0]
    slot_mps: [0.0541539, 0, 0.0937973]
control: {law: consensus, start_s: 60}
scoring: {hold_s: 5900, nav_from_s: 60}
require:
  shape_error_m: {max: 0.05}
  nav_position_error_m: {max: 0.05}
  nav_nees: {min: 2, max: 12}
  min_separation_m: {min: 95}
