/** The thrusters: their packet, and the driver that turns a force and a torque into on-times. */
package dev.skein.sensors.thruster;
