/** The bench as its users see it: sensor frames out, actuator frames in, and metrics at the end. */
package dev.skein.hil.bench;
