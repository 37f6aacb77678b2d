/** Telemetry that the bench reads in order to score a run. It never feeds back into the physics. */
package dev.skein.sensors.report;
