/** Where an orbit starts: from a scenario's keys, or from a TLE, OMM, OEM or OPM file. */
package dev.skein.hil.orbit;
