/** The sensors that give a craft its own position: GNSS, and outside metrology. */
package dev.skein.sensors.position;
