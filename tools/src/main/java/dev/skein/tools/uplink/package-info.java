/**
 * Live commands: from the ground, through the broker, into a sensor frame, and their
 * acknowledgements back.
 */
package dev.skein.tools.uplink;
