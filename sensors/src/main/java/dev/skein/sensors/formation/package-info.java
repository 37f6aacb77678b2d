/**
 * What the bench and every flight computer are both told: the rate, the spacecraft, their slots,
 * the links between them and the navigation sensor.
 */
package dev.skein.sensors.formation;
