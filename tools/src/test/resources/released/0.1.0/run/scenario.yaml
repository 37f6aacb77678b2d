format: 1
name: released
seed: 1
epoch: "2026-03-01T00:00:00Z"
duration_s: 3
orbit: {radius_m: 6978137, inclination_deg: 97.8}
crosslink: {delay_s: 0, loss: 0}
scoring: {nav_from_s: 60}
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
  - {name: left, slot_m: [0, -35, 20], position_m: [5, -55, 45]}
cycle_hz: 5
links: chain
navigation:
  source: aff
  range_sigma_m: 0.00333
  phase_sigma_m: 3.33E-6
  position_sigma_m: 0
  measures_velocity: true
control: {law: consensus, start_s: 1, position_gain: 0.06, velocity_gain: 0.3}
commands:
  - at_s: 1.4
    spacecraft: left
    command: set-parameter
    args: {name: "consensus.position_gain", value: 0.05}
  - {at_s: 2.4, spacecraft: left, command: abort}
require: {min_separation_m: {min: 10}}
dispersions: {"vehicle.mass_kg": {uniform: {min: 90, max: 110}}}
