# A Skein scenario: three spacecraft close into a triangle in low Earth orbit.
#
#   skein check FILE                 finds mistakes; with --print it shows every default
#   skein run FILE                   flies it, and writes a folder with report.html
#   skein campaign FILE --runs 50    flies it over seeds and the dispersions below
#
# Units are in the keys. Positions are in the formation frame: x radial, y along track and
# z orbit normal, about the free flyer.
format: 1
seed: 1                       # fixes all noise: the same seed gives the same bits
duration_s: 500
cycle_hz: 10

# Or Keplerian elements, or {file: orbit.tle}. With no orbit, the formation is in deep space.
orbit: {radius_m: 6978137, inclination_deg: 97.8}
environment:
  gravity: j2                 # or two-body
  gravity_gradient: false

vehicle:                      # for every craft; each may also have a vehicle of its own
  hardware: ideal             # flight adds the errors of real sensors, thrusters and wheels
  mass_kg: 100
  max_force_n: 10

spacecraft:
  - name: lead
    free_flying: true         # holds its attitude, never thrusts, and has the GNSS receiver
  - name: left
    position_m: [5, -55, 45]  # where it starts
    slot_m: [0, -35, 20]      # where it belongs
  - name: right
    position_m: [-10, -60, -35]
    slot_m: [0, -35, -20]

links: ring                   # who ranges and talks to whom: chain, ring, full or [[lead, left], ...]
navigation: aff               # the RF sensor; or tracker, for outside metrology

control:
  law: consensus              # or ring, structure, relay, lqg, roe or none
  start_s: 60                 # navigation settles first

# faults:
#   - {kind: crosslink-outage, spacecraft: left, from_s: 150, until_s: 170}

scoring:
  hold_s: 60                  # the shape is judged over this last part of the run

require:                      # a bound that is missed makes the exit status 1
  shape_error_m: {max: 0.01}
  min_separation_m: {min: 20}

dispersions:                  # only a campaign draws these; each path is as --set takes it
  # Under truth, the bench's vehicle changes and the flight side is not told.
  spacecraft.*.vehicle.truth.mass_kg: {normal: {sigma: 3}}
  spacecraft.left.position_m: {uniform: {within: 5}}
  crosslink.loss: {list: [0, 0.02]}
