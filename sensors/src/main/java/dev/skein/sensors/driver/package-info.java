/** What the device drivers share: noticing silence, and isolation by command. */
package dev.skein.sensors.driver;
