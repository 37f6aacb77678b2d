# The flight side of bench.py, which has the starting state and the physics.
format: 1
name: lab
duration_s: 80
orbit: {radius_m: 7000000, inclination_deg: 0}
spacecraft:
  - {name: lead, free_flying: true}
  - {name: wing, position_m: [3, -30, 4], slot_m: [0, -25, 0]}
navigation: aff
control: {law: consensus, start_s: 10}
