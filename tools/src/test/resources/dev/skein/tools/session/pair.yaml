# Two craft whose thrusters fire from the first seconds.
format: 1
duration_s: 12
output_period_s: 0.1
spacecraft:
  - {name: a, position_m: [0, 0, 0], slot_m: [0, 0, 0]}
  - {name: b, position_m: [0, 60, 5], slot_m: [0, 20, 0]}
navigation: {source: tracker, position_sigma_m: 0.001}
control: {law: consensus}
