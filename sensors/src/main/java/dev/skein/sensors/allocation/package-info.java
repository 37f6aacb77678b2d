/** The linear programme that shares a force and a torque among thrusters in any layout. */
package dev.skein.sensors.allocation;
