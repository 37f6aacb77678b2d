/**
 * A spacecraft's data sheet: its mass, its limits and its devices' errors, as a scenario gives
 * them. Both the bench and the flight side read it. All values are SI.
 */
package dev.skein.sensors.vehicle;
