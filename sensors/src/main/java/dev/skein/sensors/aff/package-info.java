/** The RF formation-flying sensor. */
package dev.skein.sensors.aff;
