# One task for every law: three spacecraft take up a triangle behind a free flyer, on flight hardware and a lossy crosslink.
# scripts/compare-laws flies it five times, changing only `control` and `links`.
format: 1
duration_s: 2000
orbit: {radius_m: 6978137, inclination_deg: 97.8}
environment: {gravity: j2, disturbance_mps2: 1.0e-6}
vehicle: {hardware: flight}
spacecraft:
  - {name: ref, free_flying: true}
  - {name: a, position_m: [5, -130, 90], slot_m: [0, -100, 60]}
  - {name: b, position_m: [-10, -240, 5], slot_m: [0, -200, 0]}
  - {name: c, position_m: [10, -140, -80], slot_m: [0, -100, -60]}
links: ring
crosslink: {loss: 0.05}
navigation: {source: aff}
control: {law: consensus, start_s: 60}
scoring: {hold_s: 300, nav_from_s: 300, settle_m: 0.5}
require:
  shape_error_m: {max: 0.1}
  pointing_error_deg: {max: 0.1}
  min_separation_m: {min: 100}
  delta_v_mps: {max: 10}
