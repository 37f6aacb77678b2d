/**
 * Models of the sensors, the actuators and the crosslink radio. They share packet layouts and data
 * sheets with the flight side's drivers, and no geometry.
 */
package dev.skein.hil.device;
