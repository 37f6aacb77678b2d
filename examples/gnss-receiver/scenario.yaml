# With `skein run`, the plant plays the receiver. docs/device-ports.md puts a real one in its place.
format: 1
name: gnss-receiver
application: gnss-receiver
duration_s: 60
