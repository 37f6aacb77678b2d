# Each craft has a magnetometer from a plugin, and the plugin's attitude controller. The deputy starts 2 degrees off.
format: 1
duration_s: 200
orbit: {radius_m: 6978137, inclination_deg: 60, true_anomaly_deg: 30}
spacecraft:
  - {name: lead, free_flying: true}
  - {name: deputy, position_m: [0, 50, 0], slot_m: [0, 50, 0], attitude_q: [0, 0, 0.0174524, 0.9998477]}
control: {law: consensus, start_s: 20}
devices:                       # the bench's side
  magnetometer: {noise_t: 2.0e-8}
components:                    # the flight side
  magnetometer: {}
  pd: {bandwidth_radps: 0.1}
require:
  shape_error_m: {max: 0.02}
