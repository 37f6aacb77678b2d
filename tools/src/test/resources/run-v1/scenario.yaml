format: 1
name: sample
seed: 1
epoch: "2026-01-01T00:00:00Z"
duration_s: 4
orbit: {radius_m: 6978137, inclination_deg: 97.8}
crosslink: {delay_s: 0, loss: 0}
faults: [{kind: range-outlier, spacecraft: "-wing", from_s: 3, until_s: 3.5}]
scoring: {nav_from_s: 1}
vehicle:
  hardware: ideal
  mass_kg: 100
  inertia_kgm2: 17
  max_force_n: 10
  max_torque_nm: 0.1
  area_m2: 1
  drag_coefficient: 2.2
  reflectivity: 1.3
  aff:
    wavelength_m: 0.01
    clock_sigma_m: 0.01
    clock_walk_m_per_sqrt_s: 1.0E-4
    range_m: 2000
spacecraft:
  - {name: lead, free_flying: true}
  - name: "-wing"
    slot_m: [0, -35, 20]
    position_m: [5, -55, 45]
    rate_radps: [0.001, 0, 0]
cycle_hz: 10
links: chain
navigation:
  source: aff
  range_sigma_m: 0.00333
  phase_sigma_m: 3.33E-6
  position_sigma_m: 0
  measures_velocity: true
control: {law: consensus, start_s: 1, position_gain: 0.06, velocity_gain: 0.3}
require: {shape_error_m: {max: 0.01}, min_separation_m: {min: 20}}
