# Eleven light craft reverse their order in a row, which closes up from both ends at once.
format: 1
duration_s: 1200
seed: 2
cycle_hz: 2
output_period_s: 10
orbit: {radius_m: 6928137, inclination_deg: 97.6}
environment: {gravity: j2}
vehicle:
  hardware: flight
  mass_kg: 12
  inertia_kgm2: 0.15
  max_force_n: 0.1
  max_torque_nm: 0.004
  area_m2: 0.06
  wheels: {max_momentum_nms: 0.05, friction_nm: 2.0e-05}
spacecraft:
- {name: s0, free_flying: true}
- {name: s1, along_track_m: 30, slot_m: [0, 330, 0]}
- {name: s2, along_track_m: 60, slot_m: [0, 300, 0]}
- {name: s3, along_track_m: 90, slot_m: [0, 270, 0]}
- {name: s4, along_track_m: 120, slot_m: [0, 240, 0]}
- {name: s5, along_track_m: 150, slot_m: [0, 210, 0]}
- {name: s6, along_track_m: 180, slot_m: [0, 180, 0]}
- {name: s7, along_track_m: 210, slot_m: [0, 150, 0]}
- {name: s8, along_track_m: 240, slot_m: [0, 120, 0]}
- {name: s9, along_track_m: 270, slot_m: [0, 90, 0]}
- {name: s10, along_track_m: 300, slot_m: [0, 60, 0]}
- {name: s11, along_track_m: 330, slot_m: [0, 30, 0]}
links: chain
crosslink: {loss: 0.05}
control: {law: relay, kp: 2.5e-05, kd: 0.01, start_s: 60, keep_out_m: 10}
