/** The star tracker and the gyro. */
package dev.skein.sensors.attitude;
