format: 1
name: released
duration_s: 3
cycle_hz: 5
epoch: 2026-03-01T00:00:00Z
orbit: {radius_m: 6978137, inclination_deg: 97.8}
spacecraft:
  - {name: lead, free_flying: true}
  - {name: left, position_m: [5, -55, 45], slot_m: [0, -35, 20]}
control: {law: consensus, start_s: 1}
commands:
  - {at_s: 1.4, spacecraft: left, command: set-parameter, args: {name: consensus.position_gain, value: 0.05}}
  - {at_s: 2.4, spacecraft: left, command: abort}
require: {min_separation_m: {min: 10}}
dispersions: {vehicle.mass_kg: {uniform: {min: 90, max: 110}}}
