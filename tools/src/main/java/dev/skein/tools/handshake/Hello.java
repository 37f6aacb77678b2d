package dev.skein.tools.handshake;

/**
 * A computer's claim to a spacecraft, repeated as its heartbeat.
 *
 * @param computer an id that is new each time that the process starts
 * @param mismatch how its terms differ from the bench's; empty if they agree
 * @param leaving gives the spacecraft up
 */
record Hello(int format, String run, String computer, String mismatch, boolean leaving) {}
