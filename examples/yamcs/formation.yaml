# Three craft for an hour, with limits that Yamcs shows as alarms.
format: 1
duration_s: 3600
orbit: {radius_m: 6978137, inclination_deg: 97.8}
spacecraft:
  - {name: lead, free_flying: true}
  - {name: left, position_m: [5, -55, 45], slot_m: [0, -35, 20]}
  - {name: right, position_m: [-10, -60, -35], slot_m: [0, -35, -20]}
links: ring
navigation: tracker
control: {law: consensus, start_s: 10}
limits:
  # Safe mode is 3.
  - {channel: modeManager.mode, max: 2, severity: error}
  # Moving a follower to its slot costs more than this, so there is soon an alarm to see.
  - {channel: thrusterDriver.deltaV, max: 0.001}
