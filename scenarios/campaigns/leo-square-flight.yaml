# ../leo-square-flight.yaml with each craft's true mass and start dispersed. The starts are the
# same points of the orbit, written as positions so that all three axes can vary.
format: 1
duration_s: 6000
orbit: {radius_m: 7378137, inclination_deg: 60}
environment: {gravity: j2, disturbance_mps2: 1.0e-6}
vehicle: {hardware: flight}
spacecraft:
  - {name: ref, free_flying: true}
  - {name: a, position_m: [-0.04, 735.46, 0], slot_m: [300, 1000, 0]}
  - {name: b, position_m: [-0.15, 1470.92, 0], slot_m: [500, 1000, 0]}
  - {name: c, position_m: [-0.33, 2206.38, 0], slot_m: [500, 1200, 0]}
  - {name: d, position_m: [-0.59, 2941.84, 0], slot_m: [300, 1200, 0]}
links: [[ref, a, 0.8], [a, b, 0.8], [b, c, 0.8], [c, d, 0.8]]
control: {law: consensus, start_s: 60}
scoring: {hold_s: 1000, nav_from_s: 300}
require:
  shape_error_m: {max: 0.05}
  nav_position_error_m: {max: 0.05}
  nav_nees: {min: 2, max: 12}
  pointing_error_deg: {max: 0.1}
  delta_v_mps: {max: 50}
dispersions:
  spacecraft.*.vehicle.truth.mass_kg: {normal: {sigma: 5}}
  spacecraft.a.position_m: {normal: {sigma: 50}}
  spacecraft.b.position_m: {normal: {sigma: 50}}
  spacecraft.c.position_m: {normal: {sigma: 50}}
  spacecraft.d.position_m: {normal: {sigma: 50}}
