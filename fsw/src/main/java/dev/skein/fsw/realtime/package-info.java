/**
 * When a computer's cycles run: at each frame in lockstep, or on its own timer, steered to the
 * frames, in real time. Clocks and waits are injected, so that tests can play any timing.
 */
package dev.skein.fsw.realtime;
