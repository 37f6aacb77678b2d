# A 3U CubeSat leaves its dispenser tumbling, and has about one orbit to stop.
format: 1
name: detumble
application: detumbler
duration_s: 6000
cycle_hz: 10

# What the computer is told. Detumbler.java declares these keys.
gain: 1e5
max_dipole_am2: 0.2

# What only the bench knows. CubeSat.java declares these.
inertia_kgm2: [0.033, 0.035, 0.007]
tumble_degps: [6, -5, 4]
altitude_m: 500000
inclination_deg: 97.4
magnetometer_sigma_t: 5e-8

# To try a command, remove the # from the next line.
# commands: [{at_s: 600, command: set-torquers, args: {state: "off"}}]

require:
  detumble_time_s: {max: 5677} # one orbit
  final_rate_degps: {max: 0.5}

# What skein campaign varies from run to run.
dispersions:
  tumble_degps: {uniform: {min: [-8, -8, -8], max: [8, 8, 8]}}
  altitude_m: {uniform: {min: 400000, max: 600000}}
