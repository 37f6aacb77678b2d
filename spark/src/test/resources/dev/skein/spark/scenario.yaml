format: 1
duration_s: 60
orbit: {file: orbit.tle}
spacecraft:
  - {name: lead, free_flying: true}
  - {name: wing, position_m: [5, -55, 45], slot_m: [0, -35, 20]}
control: {law: consensus, start_s: 30}
components: {fragile: {}}
require:
  min_separation_m: {min: 20}
dispersions:
  spacecraft.*.vehicle.truth.mass_kg: {normal: {sigma: 3}}
  spacecraft.wing.position_m: {uniform: {within: 5}}
  components.fragile.breaks: {list: [false, false, false, true]}
