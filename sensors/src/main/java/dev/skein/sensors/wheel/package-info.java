/** The reaction wheels: their packets, and the driver that shares a torque among them. */
package dev.skein.sensors.wheel;
