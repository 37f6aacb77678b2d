# A CubeSat with a single thruster turns for each burn. It moves from 150 m behind its leader to 100 m, and stays there.
format: 1
duration_s: 18000
cycle_hz: 1
output_period_s: 10
orbit: {radius_m: 7028137, inclination_deg: 98}
environment: {gravity: j2, drag: true}
vehicle:
  hardware: flight
  mass_kg: 6
  inertia_kgm2: 0.04
  size_m: [0.2, 0.2, 0.2]
  area_m2: 0.05
  max_torque_nm: 0.001
  propellant_kg: 0.26
  wheels: {axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], max_momentum_nms: 0.03, friction_nm: 1.0e-5}
  thrusters:
    isp_s: 45
    units: [{position_m: [-0.1, 0, 0], direction: [1, 0, 0], force_n: 0.02}]
spacecraft:
  - {name: chief, free_flying: true}
  - {name: deputy, position_m: [0, -150, 0], slot_m: [0, -100, 0]}
control: {law: lqg, start_s: 600, period_s: 300, control_weights: 1.0e+7}
scoring: {hold_s: 6000, nav_from_s: 600}
require:
  shape_error_m: {max: 0.5}
  delta_v_mps: {max: 0.3}
