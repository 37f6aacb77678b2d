# Two spacecraft glide to their slots under a law from a plugin. The one with further to go spends its budget.
format: 1
duration_s: 400
orbit: {radius_m: 6978137, inclination_deg: 97.8}
spacecraft:
  - {name: lead, free_flying: true}
  - {name: near, position_m: [0, 52, 0], slot_m: [0, 50, 0]}
  - {name: far, position_m: [0, -90, 0], slot_m: [0, -50, 0]}
links: [[lead, near], [lead, far]]
control: {law: glide, start_s: 20, cruise_mps: 0.25}
components:
  fuel: {budget_mps: 0.4}
require:
  shape_error_m: {max: 0.01}
