/**
 * Models of the sensors, the actuators and the crosslink radio. They share packet layouts and data
 * sheets with the flight side's drivers, and no geometry. {@code Avionics} holds one craft's
 * devices. A plugin adds one as a {@code DeviceType}.
 */
package dev.skein.hil.device;
